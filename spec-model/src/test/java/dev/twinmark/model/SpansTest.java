package dev.twinmark.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class SpansTest {
    @Test
    void offsetsCountTheByteOrderMarkAndBothHalvesOfCrlf() {
        assertEquals(List.of("a  \r\n*b*", "a", "  \r\n", "*b*", "b"), covered("\uFEFFa  \r\n*b* \r\n"));
    }

    @Test
    void aSpanThatCrossesLinesIncludesTheMarkersBetweenThem() {
        assertEquals(List.of("> `a\n> b`\n>", "`a\n> b`", "`a\n> b`"), covered(" > `a\n> b`\n> \n"));
    }

    @Test
    void textCoversItsEscapesAndReferences() {
        assertEquals(List.of("\\*a&amp; \nb", "\\*a&amp;", "\n", "b"), covered("\\*a&amp; \nb"));
    }

    @Test
    void emphasisUsesTheDelimitersNearestItsContent() {
        assertEquals(List.of("***a**", "*", "**a**", "a"), covered("***a**"));
    }

    @Test
    void indentedCodeIncludesATabThatIsOnlyPartlyIndentation() {
        assertEquals(List.of(">\t\ta", "\ta"), covered(">\t\ta\n"));
    }

    @Test
    void anItemEndsAtItsLastChildOrItsMarker() {
        assertEquals(List.of("- # a #\n\n-", "- # a #", "# a #", "a", "-"), covered("- # a #\n\n- \n\n"));
    }

    private static List<String> covered(String markdown) {
        return Model.commonMark()
                .parse(markdown)
                .walk()
                .skip(1)
                .map(node -> node.span().of(markdown))
                .toList();
    }
}
