package dev.twinmark.equivalence.laws;

import dev.twinmark.RawHtml;
import dev.twinmark.SoftBreakMode;
import dev.twinmark.equivalence.compare.Output;
import dev.twinmark.equivalence.compare.Parser;
import dev.twinmark.equivalence.compare.Shape;
import java.util.List;

/** Laws of line endings and spans, which hold of every document. */
final class DocumentLaws {
    private DocumentLaws() {}

    private static final List<String> ENDINGS = List.of("\n", "\r", "\r\n");
    private static final Output WITH_POSITIONS = new Output(RawHtml.ALLOW, false, SoftBreakMode.NEWLINE, true);

    static final List<Law> ALL = List.of(
            Law.generated(
                    "line.any-ending",
                    "LF, CR and CRLF give the same tree, spans apart, and the same HTML with source positions.",
                    List.of("2.1 line ending"),
                    ENDINGS.size(),
                    DocumentLaws::anyEnding),
            Law.generated(
                    "line.last-ending",
                    "A line ending after the last line changes no block or span.",
                    List.of("2.1 line"),
                    1,
                    (parser, markdown, variant) -> {
                        String bare = markdown.replaceFirst("[\r\n]+\\z", "");
                        return Trial.sameBlocks(
                                bare,
                                bare + "\n",
                                parser.tree(bare + "\n").children(),
                                parser.tree(bare).children());
                    }),
            Law.generated(
                    "span.nesting",
                    "A span lies inside its parent's, and after its earlier siblings'.",
                    List.of(),
                    1,
                    (parser, markdown, variant) -> spansNest(parser.tree(markdown), markdown)));

    private static Trial anyEnding(Parser parser, String markdown, int variant) {
        String changed = Lines.ENDING.matcher(markdown).replaceAll(ENDINGS.get(variant));
        return changed.equals(markdown)
                ? Trial.EXEMPT
                : Trial.sameBlocks(
                                changed,
                                markdown,
                                parser.tree(markdown).withoutSpans().children(),
                                parser.tree(changed).withoutSpans().children())
                        .and(Trial.sameText(
                                changed,
                                markdown,
                                parser.html(markdown, WITH_POSITIONS),
                                parser.html(changed, WITH_POSITIONS)));
    }

    private static Trial spansNest(Shape document, String markdown) {
        return Trial.sameText(markdown, markdown, "0.." + markdown.length(), document.start() + ".." + document.end())
                .and(document.walk()
                        .filter(parent -> !holdsInOrder(parent))
                        .findFirst()
                        .map(parent -> Trial.broken(
                                markdown,
                                markdown,
                                "spans in order, inside their parent's",
                                Trial.outline(List.of(parent))))
                        .orElse(Trial.HOLDS));
    }

    private static boolean holdsInOrder(Shape parent) {
        int reached = parent.start();
        for (Shape child : parent.children()) {
            if (child.start() < reached) {
                return false;
            }
            reached = child.end();
        }
        return reached <= parent.end();
    }
}
