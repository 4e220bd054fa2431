package dev.twinmark.internal.commonmark;

import dev.twinmark.Document;
import dev.twinmark.HtmlBlock;
import dev.twinmark.Markdown;
import dev.twinmark.internal.Strings;

/** Asks the parser where HTML blocks start and end, so that those rules are not written twice. */
final class HtmlProbe {
    private static final Markdown PARSER = Markdown.builder()
            .maxInput(Long.MAX_VALUE)
            .maxNesting(Integer.MAX_VALUE)
            .maxExpansion(Long.MAX_VALUE)
            .build();

    private HtmlProbe() {}

    /** Whether the first line of some Markdown starts an HTML block. */
    static boolean startsBlock(String markdown) {
        return markdown.startsWith("<") && PARSER.parse(firstLine(markdown)).child(0) instanceof HtmlBlock;
    }

    static boolean interruptsParagraph(HtmlBlock block) {
        return PARSER.parse("a\n" + Strings.strip(firstLine(block.literal()))).childCount() > 1;
    }

    /** Whether the block would take in a further line. */
    static boolean takesLine(HtmlBlock block) {
        return takes(block, "# a");
    }

    /** Whether the block would take in even a blank line, since its end marker is missing. */
    static boolean takesBlankLine(HtmlBlock block) {
        return takes(block, "\n# a");
    }

    private static boolean takes(HtmlBlock block, String more) {
        Document document = PARSER.parse(Strings.stripLeading(block.literal()) + more);
        return document.childCount() == 1 && document.child(0) instanceof HtmlBlock;
    }

    private static String firstLine(String text) {
        int end = text.indexOf('\n');
        return end < 0 ? text : text.substring(0, end);
    }
}
