package dev.twinmark.internal.patch;

import dev.twinmark.CodeBlock;
import dev.twinmark.FrontMatter;
import dev.twinmark.HtmlBlock;
import dev.twinmark.MathBlock;
import dev.twinmark.Node;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.patch.Alignment.Stretch;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rewrites the lines that have changed in code, math, HTML or front matter. */
final class LiteralPatch {
    private static final String CODE_INDENT = "    ";

    private LiteralPatch() {}

    /** The literal of a block, or null if it is not of these kinds. */
    static @Nullable String literal(Node block) {
        if (block instanceof CodeBlock code) {
            return code.literal();
        } else if (block instanceof MathBlock math) {
            return math.literal();
        } else if (block instanceof HtmlBlock html) {
            return html.literal();
        }
        return block instanceof FrontMatter matter ? matter.literal() : null;
    }

    /** Whether no line of a formula shares its line with a delimiter. */
    static boolean hasLinesOfItsOwn(MathBlock math, SourceText source) {
        int lines = 0;
        for (int at = math.span().start();
                source.lineEnd(at) < math.span().end();
                at = source.nextLine(source.lineEnd(at))) {
            lines++;
        }
        return Strings.lines(math.literal()).size() == lines - 1;
    }

    static void apply(Edits edits, Node parsed, Node block, Margin margin) {
        if (Objects.equals(literal(parsed), literal(block))) {
            return;
        }
        SourceText source = edits.source;
        List<String> old = Strings.lines(Objects.requireNonNull(literal(parsed)));
        List<String> lines = Strings.lines(Objects.requireNonNull(literal(block)));
        boolean indented = parsed instanceof CodeBlock code && !code.fenced();
        boolean fenced = !indented && !(parsed instanceof HtmlBlock);
        String prefix = margin.prefix()
                + (indented ? CODE_INDENT : fenced ? Strings.repeat(" ", margin.indentOf(parsed, source)) : "");
        // The end of the line before the literal, if that is a fence, and then of each of its lines.
        int[] ends = new int[old.size() + 1];
        ends[0] = parsed.span().start();
        for (int i = fenced ? 0 : 1; i < ends.length; i++) {
            ends[i] = source.lineEnd(i == (fenced ? 0 : 1) ? parsed.span().start() : source.nextLine(ends[i - 1]));
        }
        Alignment alignment = new Alignment(old.size(), lines.size()).by(i -> key(old.get(i)), i -> key(lines.get(i)));
        for (Stretch stretch : alignment.stretches()) {
            List<String> added = lines.subList(stretch.from(), stretch.to());
            if (stretch.isEmpty()) {
                continue;
            }
            if (fenced || stretch.oldFrom() > 0) {
                StringBuilder text = new StringBuilder();
                added.forEach(line -> text.append(
                        edits.prefixed("\n" + line, line.isEmpty() ? Strings.stripTrailing(prefix) : prefix)));
                edits.replace(ends[stretch.oldFrom()], ends[stretch.oldTo()], text.toString());
            } else {
                // The first line may hold the markers of containers, which stay.
                int next = stretch.oldTo();
                boolean more = next < old.size() && (next == 0 || added.isEmpty());
                String text = String.join("\n", added) + (more && !added.isEmpty() ? "\n" : "");
                int to = more ? ends[next + 1] - old.get(next).length() : ends[next];
                edits.replace(ends[1] - old.get(0).length(), to, edits.prefixed(text, prefix));
            }
        }
    }

    private static long key(String line) {
        return Keys.text(line, 0, line.length());
    }
}
