package dev.twinmark.cli.rulebook;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.cli.Cli;
import dev.twinmark.model.Model;
import dev.twinmark.model.build.Kinds;
import dev.twinmark.model.write.HtmlOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class RulebookTest {
    private static final Path BOOK = Cli.checkout(Pages.FOLDER).toAbsolutePath().normalize();
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");
    private static final Pattern NAME = Pattern.compile("<a href=\"([\\w-]+\\.md#[^\"]*)\">");

    private static Map<String, String> pages;

    @BeforeAll
    static void generate() throws IOException {
        pages = Pages.all();
        if (System.getProperty("twinmark.regenerate") != null) {
            for (Path file : leftOver()) {
                Files.delete(file);
            }
            for (Map.Entry<String, String> page : pages.entrySet()) {
                Files.createDirectories(Cli.checkout(page.getKey()).getParent());
                Files.writeString(Cli.checkout(page.getKey()), page.getValue());
            }
        }
    }

    @Test
    void theGeneratedFilesAreCurrent() throws IOException {
        List<String> stale = new ArrayList<>();
        for (Map.Entry<String, String> page : pages.entrySet()) {
            Path file = Cli.checkout(page.getKey());
            if (!Files.exists(file) || !Files.readString(file).equals(page.getValue())) {
                stale.add(page.getKey());
            }
        }
        leftOver().forEach(file -> stale.add(file.toString()));
        assertEquals(List.of(), stale, "These files are stale. Run .ci/regenerate");
    }

    /** These are HTML, which {@code ManualTest} does not follow. */
    @Test
    void everyNameInTheNotationLeadsToOneHeading() {
        List<String> headings = new ArrayList<>();
        pages.forEach((path, text) -> HEADING.matcher(text)
                .results()
                .forEach(found -> headings.add(path + "#" + Prose.anchor(found.group(1)))));
        List<String> targets = pages.values().stream()
                .flatMap(text -> NAME.matcher(text).results())
                .map(link -> Pages.FOLDER + link.group(1))
                .distinct()
                .toList();
        assertTrue(targets.contains(Pages.FOLDER + "block-quotes.md#quotemarker"));
        assertEquals(
                List.of(),
                targets.stream()
                        .filter(target -> Collections.frequency(headings, target) != 1)
                        .toList());
    }

    @Test
    void theStepToHtmlNamesEveryKindOfNode() throws IOException {
        String text = Files.readString(BOOK.resolve("README.md")) + Files.readString(BOOK.resolve("extension.md"));
        assertEquals(
                List.of(),
                Kinds.ALL.stream()
                        .filter(kind -> !text.contains("`" + kind + "`"))
                        .toList());
    }

    @Test
    void theWorkedDocumentGivesItsHtml() throws IOException {
        String section = StringUtils.substringAfter(Files.readString(BOOK.resolve("README.md")), "\n## One document");
        String markdown = StringUtils.substringBetween(section, "```text\n", "```");
        assertTrue(markdown.startsWith(">"), markdown);
        assertEquals(
                StringUtils.substringBetween(section, "```html\n", "```"),
                Model.commonMark().toHtml(markdown, HtmlOptions.UNSAFE));
    }

    /** The diagrams and pages of rules that are gone. */
    private static List<Path> leftOver() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path file : filesIn(BOOK)) {
            String path = Pages.FOLDER + BOOK.relativize(file).toString().replace('\\', '/');
            if (!pages.containsKey(path)
                    && (path.endsWith(".svg") || Files.readString(file).startsWith(OverlayPage.TITLE))) {
                files.add(file);
            }
        }
        return files;
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
