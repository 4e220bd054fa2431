package dev.twinmark.equivalence.compare;

import dev.twinmark.RawHtml;
import dev.twinmark.SoftBreakMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The options that change how a tree is written, and that both parsers have. */
public record Output(RawHtml rawHtml, boolean checkUrls, SoftBreakMode softBreak, boolean sourcepos) {
    /** As in the specification's examples. */
    public static final Output UNSAFE = new Output(RawHtml.ALLOW, false, SoftBreakMode.NEWLINE, false);

    /** The library's default. */
    public static final Output SAFE = new Output(RawHtml.ESCAPE, true, SoftBreakMode.NEWLINE, false);

    /** A few combinations that have every value of every option among them. */
    public static final List<Output> EACH_VALUE = List.of(
            UNSAFE,
            SAFE,
            new Output(RawHtml.OMIT, true, SoftBreakMode.SPACE, true),
            new Output(RawHtml.ALLOW, false, SoftBreakMode.HARD_BREAK, true));

    /** Every combination. */
    public static final List<Output> ALL = combinations();

    /** The combination for this position in a long run. They take turns, in an order that no short period has. */
    public static Output inTurn(long position) {
        return ALL.get(Math.floorMod((position * 0x9e3779b97f4a7c15L) >>> 33, ALL.size()));
    }

    private static List<Output> combinations() {
        List<Output> all = new ArrayList<>();
        for (RawHtml rawHtml : RawHtml.values()) {
            for (SoftBreakMode softBreak : SoftBreakMode.values()) {
                for (boolean checkUrls : List.of(false, true)) {
                    all.add(new Output(rawHtml, checkUrls, softBreak, false));
                    all.add(new Output(rawHtml, checkUrls, softBreak, true));
                }
            }
        }
        return List.copyOf(all);
    }

    @Override
    public String toString() {
        return "raw HTML: " + word(rawHtml) + ", URLs: " + (checkUrls ? "checked" : "unchecked") + ", soft break: "
                + word(softBreak) + (sourcepos ? ", source positions" : "");
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
