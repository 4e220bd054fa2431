package dev.twinmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.twinmark.CodeBlock;
import dev.twinmark.Markdown;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs the snippets in the manual. The code block after each is what it prints. */
class GuideTest {
    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/library.md"})
    void eachSnippetPrintsWhatTheGuideSays(String page, @TempDir Path folder) throws Exception {
        Path guide = Cli.checkout(page);
        List<CodeBlock> blocks = Markdown.gfm().parse(Files.readString(guide)).descendants(CodeBlock.class);
        List<CodeBlock> snippets =
                blocks.stream().filter(block -> block.language().equals("java")).toList();
        assertFalse(snippets.isEmpty());

        compile(snippets, folder);
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            for (CodeBlock snippet : snippets) {
                String expected = blocks.get(blocks.indexOf(snippet) + 1).literal();
                assertEquals(expected, run(loader.loadClass("Guide"), snippet), snippet.literal());
            }
        }
    }

    private static void compile(List<CodeBlock> snippets, Path folder) throws Exception {
        StringBuilder source = new StringBuilder(
                "import dev.twinmark.*;\nimport dev.twinmark.sanitizer.*;\nimport java.util.*;\npublic class Guide {\n");
        for (CodeBlock snippet : snippets) {
            source.append("public static void ").append(name(snippet)).append("() throws Exception {\n");
            source.append(snippet.literal()).append("}\n");
        }
        Path file = Files.writeString(folder.resolve("Guide.java"), source.append("}\n"));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        errors,
                        errors,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        file.toString());
        assertEquals(0, status, errors.toString(UTF_8));
    }

    private static String name(CodeBlock snippet) {
        return "at" + snippet.span().start();
    }

    private static String run(Class<?> guide, CodeBlock snippet) throws Exception {
        PrintStream original = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            guide.getMethod(name(snippet)).invoke(null);
        } finally {
            System.setOut(original);
        }
        return printed.toString(UTF_8).replace(System.lineSeparator(), "\n");
    }
}
