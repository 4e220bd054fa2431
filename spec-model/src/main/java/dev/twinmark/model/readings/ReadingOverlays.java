package dev.twinmark.model.readings;

import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.options.Readings;
import java.util.ArrayList;
import java.util.List;

/** Which overlays each value of a switch needs. */
public final class ReadingOverlays {
    private ReadingOverlays() {}

    private static final Overlay SINGLE = SingleLine.CHAPTER.overlay();
    private static final Overlay LAST = LastLine.CHAPTER.overlay();
    private static final Overlay IN_ITEM = InItem.CHAPTER.overlay();
    private static final List<Overlay> NUMBERED = UnderlinedLines.numbered();
    private static final List<Overlay> ANY_LINE = UnderlinedLines.any();
    private static final Overlay BREAK_IS_TEXT = BreakIsText.CHAPTER.overlay();
    private static final Overlay ABSORB = AbsorbedTitles.CHAPTER.overlay();
    private static final Overlay ABSORB_BLANK = AbsorbedBlankLines.CHAPTER.overlay();
    private static final Overlay DROPPED = DroppedBackslash.CHAPTER.overlay();

    /** The overlays that put a heading before every other block, and so before those of extensions too. */
    public static List<Overlay> outermost(Readings readings) {
        return switch (readings.setextPrecedence()) {
            case BLOCKS, IN_ITEM -> List.of();
            case NUMBERED -> NUMBERED;
            case ANY -> ANY_LINE;
        };
    }

    /** All the others. */
    public static List<Overlay> of(Readings readings) {
        List<Overlay> overlays = new ArrayList<>();
        overlays.addAll(
                switch (readings.setextLines()) {
                    case PARAGRAPH -> List.of();
                    case SINGLE -> List.of(SINGLE);
                    case LAST -> List.of(LAST);
                });
        if (readings.setextPrecedence() == Readings.SetextPrecedence.IN_ITEM) {
            overlays.add(IN_ITEM);
        }
        if (readings.underlineMin() > 1) {
            overlays.add(UnderlineMinimum.of(readings.underlineMin()));
        }
        if (readings.breakInterrupts() == Readings.BreakInterrupts.NO) {
            overlays.add(BREAK_IS_TEXT);
        }
        overlays.addAll(
                switch (readings.definitionTitle()) {
                    case PARAGRAPH -> List.of();
                    case ABSORB -> List.of(ABSORB);
                    case ABSORB_BLANK -> List.of(ABSORB, ABSORB_BLANK);
                });
        if (readings.titleBackslash() == Readings.TitleBackslash.DROPPED) {
            overlays.add(DROPPED);
        }
        return overlays;
    }
}
