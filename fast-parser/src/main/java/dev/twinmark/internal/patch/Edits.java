package dev.twinmark.internal.patch;

import dev.twinmark.Span;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.walk.Output;

/** The source with ranges replaced. They must be given from first to last. */
final class Edits {
    final SourceText source;
    final String lineEnding;
    private final Output budget;
    private final StringBuilder out = new StringBuilder();
    private int copied;

    Edits(SourceText source, String lineEnding, Output budget) {
        this.source = source;
        this.lineEnding = lineEnding;
        this.budget = budget;
    }

    /** Edits of their own, to the source from an offset on. */
    Edits from(int offset) {
        Edits part = new Edits(source, lineEnding, budget);
        part.copied = offset;
        return part;
    }

    void replace(int from, int to, String text) {
        out.append(source.text, copied, Math.max(copied, from)).append(text);
        copied = Math.max(copied, Math.max(from, to));
    }

    void replace(Span span, String text) {
        replace(span.start(), span.end(), text);
    }

    /** A text whose lines end in LF, with the source's line endings and a prefix on its later lines. */
    String prefixed(String text, String prefix) {
        StringBuilder lines = new StringBuilder();
        String blank = text.indexOf('\n') < 0 ? "" : Strings.stripTrailing(prefix);
        int from = 0;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', from)) {
            String lead = text.startsWith("\n", end + 1) ? blank : prefix;
            budget.charge(lead.length());
            lines.append(text, from, end).append(lineEnding).append(lead);
            from = end + 1;
        }
        return lines.append(text, from, text.length()).toString();
    }

    /** The edited source, up to an offset of the old. */
    String upTo(int end) {
        return out.append(source.text, Math.min(copied, end), end).toString();
    }
}
