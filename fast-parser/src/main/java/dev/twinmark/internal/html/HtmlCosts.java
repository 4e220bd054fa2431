package dev.twinmark.internal.html;

import dev.twinmark.TableCell.Alignment;
import dev.twinmark.internal.RenderOptions;
import dev.twinmark.internal.input.Costs;
import dev.twinmark.internal.lexical.Urls;
import dev.twinmark.internal.lexical.Utf8;

/** What references and padding add to HTML. */
public final class HtmlCosts implements Costs {
    /** A position's length varies with its numbers. */
    private static final int SOURCEPOS = " data-sourcepos=\"1000:10-1000:9\"".length();

    private final RenderOptions rendering;

    public HtmlCosts(RenderOptions rendering) {
        this.rendering = rendering;
    }

    @Override
    public long target(String destination, String title) {
        return escapedSize(Urls.encode(destination)) + escapedSize(title);
    }

    @Override
    public int padding(Alignment alignment) {
        int attribute = alignment == Alignment.NONE
                ? 0
                : " =\"\"".length()
                        + BlockMarkup.alignmentName(rendering).length()
                        + BlockMarkup.alignmentValue(alignment, rendering).length();
        return "<td></td>\n".length() + attribute + (rendering.sourcePositions() ? SOURCEPOS : 0);
    }

    private static long escapedSize(String text) {
        long size = Utf8.length(text);
        for (int i = 0; i < text.length(); i++) {
            size += switch (text.charAt(i)) {
                case '<', '>' -> "lt;".length();
                case '&' -> "amp;".length();
                case '"' -> "quot;".length();
                default -> 0;
            };
        }
        return size;
    }
}
