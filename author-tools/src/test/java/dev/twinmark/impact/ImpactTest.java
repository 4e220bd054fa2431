package dev.twinmark.impact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.Documents;
import dev.twinmark.explain.internal.Metadata;
import dev.twinmark.model.Model;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.write.HtmlOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImpactTest {
    private static Impact of(String reading) {
        return Impact.between(Options.COMMONMARK, Options.COMMONMARK.with(reading));
    }

    @Test
    void aPassageIsCutDownToTheLinesThatChange() {
        assertEquals(
                List.of(new Change(5, 7, "c\nd\n===\n", "<h1>c\nd</h1>\n", "<p>c</p>\n<h1>d</h1>\n")),
                of("setext-lines=last").on("# x\n\na\nb\nc\nd\n===\n\ny\n"));
    }

    @Test
    void aPassageIsFoundInsideALongList() {
        String items = "- item\n".repeat(200);
        List<Change> changes = of("underline-min=2").on(items + "- a\n  -\n" + items);

        assertEquals(
                List.of("- a\n  -\n"), changes.stream().map(Change::markdown).toList());
        assertEquals(201, changes.get(0).firstLine());
    }

    @Test
    void frontMatterIsSkippedAndLaterLinesKeepTheirNumbers() {
        for (String metadata : List.of("---\na: b\nc: d\n---\n", "+++\na = b\n---\n+++\n")) {
            assertEquals(List.of(), of("setext-lines=single").on(metadata + "text\n"));
            assertEquals(
                    List.of(new Change(5, 7, "c\nd\n===\n", "<h1>c\nd</h1>\n", "<p>c</p>\n<h1>d</h1>\n")),
                    of("setext-lines=last").on(metadata + "c\nd\n===\n"));
        }
        assertEquals(1, of("setext-lines=single").on("---\none\ntwo\n---\n").size());
        assertEquals(1, of("front-matter").on("---\na: b\n---\n").size());
    }

    @Test
    void aChangedTitleIsShownThroughALink() {
        List<Change> changes = of("title-backslash=dropped").on("[k]\n\ntext\n\n[k]: /u 'a\\\nb'\n");

        assertEquals(
                List.of("[k]: /u 'a\\\nb'\n\n[k]\n"),
                changes.stream().map(Change::markdown).toList());
        assertEquals(
                "<p><a href=\"/u\" title=\"a\nb\">k</a></p>\n", changes.get(0).after());
    }

    @Test
    void aDocumentHasPassagesExactlyIfItsHtmlChangesAndEachShowsItsOwnHtml() {
        Model before = Model.commonMark();
        for (Documents.Sample sample : Documents.samples(400)) {
            if (!Metadata.blanked(sample.markdown()).equals(sample.markdown())) {
                continue;
            }
            Model after = Model.of(sample.options());
            List<Change> changes =
                    Impact.between(before.options(), after.options()).on(sample.markdown());
            assertEquals(
                    Documents.html(sample.markdown()).equals(after.toHtml(sample.markdown(), HtmlOptions.UNSAFE)),
                    changes.isEmpty(),
                    sample.toString());
            for (Change change : changes) {
                assertEquals(Documents.html(change.markdown()), change.before());
                assertEquals(after.toHtml(change.markdown(), HtmlOptions.UNSAFE), change.after());
                assertNotEquals(change.before(), change.after());
            }
        }
    }

    @Test
    void theSpecificationGivesItsExamplesWithTabsAndSections() throws IOException {
        List<SpecExample> examples = SpecExample.in(Files.readString(Documents.data("commonmark/spec.txt")));

        assertEquals(652, examples.size());
        assertTrue(examples.get(0).markdown().startsWith("\t"));
        assertEquals("Setext headings", examples.get(94).section());
    }
}
