package dev.twinmark.model.dialect;

import dev.twinmark.model.commonmark.CommonMark;
import dev.twinmark.model.extensions.ExtensionOverlays;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.options.Readings;
import dev.twinmark.model.readings.ReadingOverlays;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** CommonMark, with the readings laid over it, and the extensions over those. */
public final class Dialects {
    private Dialects() {}

    public static Grammar grammar(Options options) {
        return CommonMark.GRAMMAR.with(overlays(options));
    }

    /** The chapters of CommonMark, and then the overlays of each reading and each extension, each of them once. */
    public static List<Overlay> everyOverlay() {
        Options all = new Options(Readings.STANDARD, Set.of(Extension.values()), true);
        Stream<Overlay> readings = Stream.of(
                        "setext-lines=single",
                        "setext-lines=last",
                        "setext-precedence=in-item",
                        "setext-precedence=numbered",
                        "setext-precedence=any",
                        "underline-min=3",
                        "break-interrupts=no",
                        "definition-title=absorb-blank",
                        "title-backslash=dropped")
                .flatMap(reading -> overlays(Options.COMMONMARK.withReading(reading)).stream());
        return Stream.of(
                        CommonMark.CHAPTERS.stream(),
                        readings,
                        ExtensionOverlays.of(all.withReading("definition-title=absorb")).stream())
                .flatMap(overlays -> overlays)
                .distinct()
                .toList();
    }

    /** What the options lay over CommonMark, in order. */
    public static List<Overlay> overlays(Options options) {
        List<Overlay> overlays = new ArrayList<>(ReadingOverlays.of(options.readings()));
        if (!options.extensions().isEmpty() || options.smart()) {
            overlays.addAll(ExtensionOverlays.of(options));
        }
        overlays.addAll(ReadingOverlays.outermost(options.readings()));
        Proposed.in(options).forEach(proposed -> overlays.add(proposed.overlay()));
        return overlays;
    }
}
