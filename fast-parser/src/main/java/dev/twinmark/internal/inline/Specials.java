package dev.twinmark.internal.inline;

import dev.twinmark.internal.Options;
import dev.twinmark.internal.input.Landmarks;

/** The bytes that the options make the inline parser stop at, besides those of CommonMark. */
public final class Specials {
    private Specials() {}

    public static Landmarks.Triggers of(Options options) {
        StringBuilder characters = new StringBuilder()
                .append(options.strikethrough() ? "~" : "")
                .append(options.autolink() ? ":@" : "")
                .append(options.math() ? "$" : "")
                .append(options.mark() ? "=" : "")
                .append(options.ins() ? "+" : "")
                .append(options.smart() ? "'-." : "");
        for (Options.Trigger trigger : options.inlineSyntaxes()) {
            characters.append(trigger.character());
        }
        for (Options.Run run : options.delimiterSyntaxes()) {
            characters.append(run.character());
        }
        return new Landmarks.Triggers(characters.toString(), options.autolink());
    }
}
