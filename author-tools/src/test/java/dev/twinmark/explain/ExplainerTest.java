package dev.twinmark.explain;

import static dev.twinmark.Documents.html;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.twinmark.Documents;
import dev.twinmark.lint.Linter;
import dev.twinmark.model.options.Options;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainerTest {
    private static Note note(String markdown, Note.Kind kind) {
        return notes(Explainer.commonMark(), markdown, kind).get(0);
    }

    private static List<Note> notes(Explainer explainer, String markdown, Note.Kind kind) {
        return explainer.explain(markdown).notes().stream()
                .filter(note -> note.kind() == kind)
                .toList();
    }

    private static String advised(String markdown, Note note) {
        return Edit.apply(markdown, note.advice().get(0).edits());
    }

    private static List<String> readings(Note note) {
        return note.alternatives().stream().map(Alternative::reading).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "> ", "- ", "> 7) > - ", "-\t"})
    void anUnderlinedItemNamesWinnerLoserRemedyAndReadings(String prefix) {
        String markdown = Documents.inside(prefix, "1. Juli 😀\n------\n").replace("\n", "\r\n");
        Note note = notes(Explainer.commonMark(), markdown, Note.Kind.OUTRANKED).get(0);

        assertEquals(prefix.length() + 1, note.location().column());
        assertEquals(2, note.related().line());
        assertTrue(note.message().contains("the list item rule won"), note.message());
        assertEquals("setext.heading", note.lost().get(0).id());
        assertEquals("4.3", note.lost().get(0).section());
        assertEquals(markdown.replace("1. Juli", "1\\. Juli"), advised(markdown, note));
        assertEquals(3, note.advice().size());
        note.advice()
                .forEach(advice -> assertTrue(
                        html(Edit.apply(markdown, advice.edits())).contains("Juli 😀</h2>"), advice.description()));
        assertEquals(
                List.of("setext-precedence=numbered", "setext-precedence=in-item", "setext-precedence=any"),
                readings(note));
    }

    @Test
    void onlyTheReadingsThatGiveAHeadingAreOffered() {
        assertEquals(List.of("setext-precedence=any"), readings(note("> bar\n-----\n", Note.Kind.OUTRANKED)));
        assertEquals(List.of("setext-precedence=in-item"), readings(note("1. a\n2. b\n---\n", Note.Kind.OUTRANKED)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1. a\n   ---\n", "- a\n-\n- c\n", "```\n---\n```\n"})
    void noHeadingIsSaidToHaveLostWhereTheUnderlineHasAUse(String markdown) {
        assertTrue(Explainer.commonMark().explain(markdown).notes().stream()
                .flatMap(note -> note.lost().stream())
                .noneMatch(rule -> rule.id().equals("setext.heading")));
    }

    @Test
    void aCutDefinitionNamesTheLineAndItsRule() {
        String markdown = "[k]: /u \"one\ntwo\n> three\n\n* four\"\n\n[K]\n";
        Note note = note(markdown, Note.Kind.DEFINITION_CUT);

        assertEquals("quote", note.rule().id());
        assertTrue(note.message().startsWith("Line 3 starts a block quote"), note.message());
        assertEquals(List.of("definition-title=absorb-blank"), readings(note));
        assertEquals(
                "<p><a href=\"/u\" title=\"one\ntwo\n&gt; three\n\n* four\">K</a></p>\n",
                html(advised(markdown, note)));
        assertTrue(note(markdown, Note.Kind.NO_LINK).message().contains("The definition on line 1 would have had it"));
    }

    static Stream<Arguments> advice() {
        return Stream.of(
                Arguments.of(Note.Kind.LITERAL_DELIMITER, "**a **", "**a**"),
                Arguments.of(Note.Kind.LITERAL_DELIMITER, "a_b_c", "a*b*c"),
                Arguments.of(Note.Kind.LITERAL_DELIMITER, "**注意：**文", "**注意**：文"),
                Arguments.of(Note.Kind.LITERAL_DELIMITER, "**a\u00A0** b", "**a** b"),
                Arguments.of(Note.Kind.INVISIBLE_CHARACTER, "#\u3000a\n", "# a\n"),
                Arguments.of(Note.Kind.INVISIBLE_CHARACTER, "a\n\n\uFEFF- b\n", "a\n\n- b\n"),
                Arguments.of(Note.Kind.NO_LINK, "[a]\u200B(b)", "[a](b)"),
                Arguments.of(Note.Kind.NO_LINK, "[a] (b)", "[a](b)"),
                Arguments.of(Note.Kind.NO_LINK, "![a](b c)", "![a](<b c>)"),
                Arguments.of(Note.Kind.NO_LINK, "[a](b", "[a](b)"),
                Arguments.of(Note.Kind.LOOSE_LIST, "- a\n- b\n- c\n- d\n\n- e\n", "- a\n- b\n- c\n- d\n- e\n"),
                Arguments.of(Note.Kind.OUTRANKED, "> a\n> 2. b\n", "> a\n>\n> 2. b\n"),
                Arguments.of(Note.Kind.OUTRANKED, "a\r\n---", "a\r\n\r\n---"),
                Arguments.of(Note.Kind.PARAGRAPH_ENDED, "it is\n1. Yes\n", "it is\n1\\. Yes\n"),
                Arguments.of(Note.Kind.MULTI_LINE_HEADING, "a\nb\n===\n", "a\n\nb\n===\n"),
                Arguments.of(Note.Kind.DEFINITION_CUT, "[k]:\n\n/u\n", "[k]: /u\n"),
                Arguments.of(Note.Kind.DEFINITION_CUT, "[k\n# m]: /u\n", "[k # m]: /u\n"),
                Arguments.of(Note.Kind.NEAR_MISS, "#a\n", "# a\n"),
                Arguments.of(Note.Kind.NEAR_MISS, "a\n[k]: /u\n", "a\n\n[k]: /u\n"),
                Arguments.of(Note.Kind.RULING, "[k]: /u\n---\n", "[k]: /u\n\n---\n"));
    }

    @ParameterizedTest
    @MethodSource("advice")
    void adviceIsTheSmallEditThatWorks(Note.Kind kind, String markdown, String edited) {
        assertEquals(
                edited, advised(markdown, note(markdown, kind)).stripTrailing() + (edited.endsWith("\n") ? "\n" : ""));
    }

    @Test
    void anInvisibleCharacterIsNamedAndShown() {
        Note note = note("**a\u00A0** b", Note.Kind.LITERAL_DELIMITER);
        assertTrue(note.advice().get(0).description().contains("no-break space (U+00A0)"));
        assertTrue(Explainer.commonMark().explain("#\u200B a\u00A0b").toText().contains("#∅ a␣b"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "'> a\n> b\n==='; setext.not-lazy",
                "'a\n= ='; setext.underline",
                "'[k]: /u\n==='; setext.after-definitions",
                "'a `b'; code-span",
                "'a &nosuch; &amp;amp;'; reference.named",
                "'[k]: /u v'; definition",
                "'a|b\n|-|'; table.delimiter-row"
            })
    void aNearMissCitesTheRuleThatStoppedIt(String markdown, String rule) {
        assertEquals(
                List.of(rule),
                notes(Explainer.of(Options.GFM), markdown, Note.Kind.NEAR_MISS).stream()
                        .map(note -> note.rule().id())
                        .toList());
    }

    @Test
    void aPastedLogIsExplainedLineByLine() {
        String log = "12:00 [INFO] job & finished [ok]\n".repeat(3_000);
        List<Note> notes = Explainer.commonMark().explain(log).notes();
        assertEquals(6_000, notes.size());
        assertEquals(
                new Location(log.length() - 5, log.length() - 1, 3_000, 29, 3_000, 33),
                notes.get(5_999).location());
        assertEquals(List.of(), Linter.commonMark().lint(log));
    }

    @Test
    void adviceThatWouldNotWorkIsWithheld() {
        assertEquals(List.of(), note("- a\n\n  b\n", Note.Kind.LOOSE_LIST).advice());
        assertEquals(
                List.of(), note("[[k]] (u)\n\n[k]: /u\n", Note.Kind.NO_LINK).advice());
    }

    @Test
    void literalDelimitersCiteTheRuleThatStoppedThem() {
        assertEquals(
                "flanking.left",
                note("a * b", Note.Kind.LITERAL_DELIMITER).rule().id());
        assertEquals(
                "escape.backslash",
                note("a \\* b", Note.Kind.LITERAL_DELIMITER).rule().id());
        assertEquals(
                1,
                notes(Explainer.of(Options.GFM), "a | b\n-|-\n~~c | d\n", Note.Kind.LITERAL_DELIMITER)
                        .size());
    }

    @Test
    void theBlankLineIsBlamedForTheListThatItLoosens() {
        Note note = note("1. a\n   * b\n\n   * c\n2. d\n", Note.Kind.LOOSE_LIST);

        assertEquals(3, note.location().line());
        assertEquals(2, note.related().line());
    }

    @Test
    void oneLineKeepsItsNodesAndTheNotesThatConcernIt() {
        String markdown = "a * b\n\n1. Juli\n------\n";
        Explanation underline = Explainer.commonMark().explainLine(markdown, 4);

        assertEquals(
                List.of("list", "thematic break"),
                underline.root().children().stream().map(ExplainedNode::type).toList());
        assertEquals(
                List.of(Note.Kind.OUTRANKED),
                underline.notes().stream().map(Note::kind).toList());
        assertFalse(underline.toText().contains("a * b"));
        assertThrows(
                IllegalArgumentException.class, () -> Explainer.commonMark().explainLine(markdown, 5));
    }

    @Test
    void textKeepsItsColumnsBesideWideCharactersAndTabs() {
        assertEquals("""
                1 | # 漢字 | heading level 1, atx  atx.heading §4.2
                  |        |   text "漢字"         text §6.9
                2 | →   a  | indented code         code.indented §4.4
                """, Explainer.commonMark().explain("# 漢字\n\ta\n").toText());
    }

    @Test
    void anyDocumentIsExplainedWithRealRulesInValidJson() throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        Set<Note.Kind> seen = EnumSet.noneOf(Note.Kind.class);
        for (Documents.Sample sample : Documents.samples(300)) {
            Explanation explanation = Explainer.of(sample.options()).explain(sample.markdown());
            JsonNode json = mapper.readTree(explanation.toJson());
            assertFalse(json.findValuesAsText("section").contains(""), sample.toString());
            assertEquals(explanation.notes().size(), json.findValues("kind").size());
            assertFalse(explanation.toText().isEmpty());
            for (Note note : explanation.notes()) {
                seen.add(note.kind());
                note.advice()
                        .forEach(advice ->
                                assertNotEquals(sample.markdown(), Edit.apply(sample.markdown(), advice.edits())));
            }
        }
        assertEquals(EnumSet.allOf(Note.Kind.class), seen);
    }

    @Test
    void overlappingEditsAreRefused() {
        assertThrows(
                IllegalArgumentException.class,
                () -> Edit.apply("abc", List.of(new Edit(0, 2, ""), new Edit(1, 3, ""))));
    }
}
