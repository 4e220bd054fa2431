package dev.twinmark.benchmarks.speed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.benchmarks.CommandFailure;
import dev.twinmark.benchmarks.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Both sides of a comparison are given the same work. Nothing is timed here. */
class FairnessTest {
    private static final String SOURCE = "*a* <b> [c](é)\n";
    private static final String HTML = "<p><em>a</em> <b> <a href=\"%C3%A9\">c</a></p>\n";

    @ParameterizedTest
    @EnumSource(names = {"TWINMARK", "COMMONMARK_JAVA", "FLEXMARK"})
    void everyParserKeepsRawHtmlAndEncodesUrls(Subject subject) {
        assertEquals(HTML, result(subject, Work.HTML, SOURCE));
    }

    @Test
    void bytesGiveTheSameHtml() {
        assertEquals(HTML, new String((byte[]) result(Subject.TWINMARK, Work.HTML_BYTES, SOURCE), UTF_8));
    }

    @ParameterizedTest
    @EnumSource(names = {"TWINMARK", "COMMONMARK_JAVA"})
    void bothSidesHaveTheSameExtensions(Subject subject) {
        String html = (String) result(subject, Work.GFM_HTML, "a|b\n-|-\n\n- [x] ~~c~~ http://d.example\n");
        for (String markup : List.of("<table>", "<del>", "type=\"checkbox\"", "href=\"http://d.example\"")) {
            assertTrue(html.contains(markup), html);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"TWINMARK", "COMMONMARK_JAVA"})
    void bothSidesAreSafeWhenAsked(Subject subject) {
        String html = (String) result(subject, Work.SAFE_HTML, "a <b> [c](javascript:d)");
        assertTrue(html.contains("&lt;b&gt;"), html);
        assertFalse(html.contains("javascript"), html);
    }

    @ParameterizedTest
    @EnumSource(names = {"TWINMARK", "COMMONMARK_JAVA"})
    void bothSidesHaveTheSameHooksAndWalk(Subject subject) {
        assertEquals(
                "<p><a href=\"b\" rel=\"nofollow\">a</a></p>\n", result(subject, Work.ATTRIBUTE_PROVIDER, "[a](b)"));
        assertEquals(
                "<pre data-info=\"a\">&lt;\n</pre>\n<pre data-info=\"\">b\n</pre>\n",
                result(subject, Work.CODE_RENDERER, "```a\n<\n```\n    b"));
        assertEquals(6, result(subject, Work.TREE, "*a*\nb"));
    }

    @Test
    void onlyTheReadmesAndChangelogsOfPackagesAreRead(@TempDir Path folder) throws IOException {
        Path module = Files.createDirectories(folder.resolve("node_modules/a"));
        for (String name : List.of("History.md", "LICENSE.md", "readme.markdown")) {
            Files.writeString(module.resolve(name), name);
        }
        assertEquals(List.of("History.md", "readme.markdown"), Corpus.read(folder.resolve("node_modules")));
    }

    @Test
    void commentsAreTheBlocksOfTheRightSizeInBytes(@TempDir Path folder) throws IOException {
        String fits = "中".repeat(100);
        Files.writeString(folder.resolve("a.md"), "a".repeat(99) + "\n\n" + fits + "\n\n" + fits + "a\n");
        assertEquals(List.of(fits), Work.COMMENT_HTML.documents(folder));
    }

    @Test
    void aFolderWithoutMarkdownIsRefused(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("LICENSE"), "text");
        CommandFailure failure = assertThrows(CommandFailure.class, () -> Corpus.in(folder));
        assertTrue(failure.getMessage().contains("no .md"), failure.getMessage());
    }

    @Test
    void md4cIsUnavailableWithoutACompiler(@TempDir Path folder) {
        Md4c md4c = new Md4c(folder, folder.resolve("absent-cc").toString());
        Unavailable missing = assertThrows(Unavailable.class, () -> md4c.htmlSize(List.of(SOURCE)));
        assertTrue(missing.reason().contains("absent-cc' was not found"), missing.reason());
    }

    private static Object result(Subject subject, Work work, String source) {
        return subject.calls(work, List.of(source)).get(0).get();
    }
}
