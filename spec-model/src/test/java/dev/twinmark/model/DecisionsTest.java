package dev.twinmark.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.model.options.Options;
import dev.twinmark.model.trace.Decision;
import dev.twinmark.model.trace.Decision.ContentEnded;
import dev.twinmark.model.trace.Decision.DefinitionCut;
import dev.twinmark.model.trace.Decision.LiteralDelimiter;
import dev.twinmark.model.trace.Decision.LooseList;
import dev.twinmark.model.trace.Decision.NoLink;
import dev.twinmark.model.trace.Decision.Outranked;
import dev.twinmark.model.trace.Decision.Part;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DecisionsTest {
    @Test
    void aNumberedLineOverDashesLosesItsHeadingToTheList() {
        assertEquals(
                List.of(new Outranked(new Span(0, 7), "block.precedence", "list", "setext.heading")),
                decisions("1. Juli\n------\n", Outranked.class));
    }

    @Test
    void anUnderlineOutranksAThematicBreak() {
        assertEquals(
                List.of(new Outranked(new Span(2, 5), "content.next-line", "setext.underline", "thematic-break")),
                decisions("a\n---\n", Outranked.class));
    }

    @Test
    void aYearThatCannotInterruptLosesToTheParagraph() {
        assertEquals(
                List.of(new Outranked(new Span(2, 9), "paragraph.interruption", "paragraph", "list")),
                decisions("a\n1984. b\n", Outranked.class));
    }

    @Test
    void theLineThatEndsContentIsNamedWithItsRule() {
        assertEquals(
                List.of(new ContentEnded(new Span(8, 11), "atx.heading", new Span(2, 7))),
                decisions("> a\n> b\n# c\n", ContentEnded.class));
    }

    @Test
    void aDefinitionThatIsCutShortComesWithItsCompletion() {
        assertEquals(
                List.of(new DefinitionCut(
                        new Span(11, 15), "quote", new Span(0, 10), Part.TITLE, Optional.of(new Span(0, 15)))),
                decisions("[k]: /u \"a\n> b\"\n", DefinitionCut.class));
        assertEquals(List.of(), decisions("[just a bracket\n\nb\n", DefinitionCut.class));
    }

    @Test
    void theBlankLineThatLoosensAListIsGiven() {
        assertEquals(
                List.of(new LooseList(new Span(8, 8), "list.tightness", new Span(0, 12))),
                decisions("- a\n- b\n\n- c\n\n", LooseList.class));
    }

    @Test
    void aLiteralDelimiterIsBlamedOnTheRuleThatStoppedIt() {
        Map.of(
                        "a * b", "flanking.left",
                        "a_b", "emphasis.can-open",
                        "*a", "emphasis.pairing",
                        "a*(b)*", "flanking.left",
                        "*(a)*b", "flanking.right",
                        "*a**b*", "emphasis.multiple-of-three",
                        "*a _b*", "emphasis.no-overlap",
                        "[*a](/u)", "link",
                        "~~a~", "strikethrough")
                .forEach((markdown, id) -> assertTrue(
                        decisions(markdown, LiteralDelimiter.class).stream()
                                .anyMatch(decision -> decision.rule().equals(id)),
                        markdown));
    }

    @Test
    void bracketsThatAreNoLinkAreBlamedOnTheRuleThatStoppedThem() {
        Map.of(
                        "[a", "link.brackets",
                        "[a]", "link.shortcut",
                        "[a][]", "link.collapsed",
                        "[a][b]", "link.full",
                        "[ ]", "label",
                        "[a] (/u)", "link.inline",
                        "[a](/u \"t)", "title",
                        "[a](<u)", "destination.angled",
                        "[a](u(v )", "destination.parentheses",
                        "[a [b](/t)](/u)", "link.no-links-inside")
                .forEach((markdown, id) -> assertEquals(
                        id, decisions(markdown, NoLink.class).get(0).rule(), markdown));
    }

    @Test
    void documentsThatOnlyResembleARulingDoNotRelyOnIt() {
        Stream.of(
                        "1. a\n2. b\n-\n",
                        "*&auml;* `a\nb` \\``",
                        "[k]: /u \"a\n\nb\"\n",
                        "- ~~~\n  a\n  ~~~\n\n- b\n",
                        "> a\nlazy\n\n[k]: /u\n",
                        ">\t\tcode\n")
                .forEach(markdown -> assertEquals(
                        List.of(), Model.commonMark().trace(markdown).rulings(), markdown));
    }

    private static <T extends Decision> List<T> decisions(String markdown, Class<T> kind) {
        return Model.of(Options.GFM).trace(markdown).decisions().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }
}
