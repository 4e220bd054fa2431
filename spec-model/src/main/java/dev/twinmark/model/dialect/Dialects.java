package dev.twinmark.model.dialect;

import dev.twinmark.model.commonmark.CommonMark;
import dev.twinmark.model.extensions.ExtensionOverlays;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.readings.ReadingOverlays;
import java.util.ArrayList;
import java.util.List;

/** CommonMark, with the readings laid over it, and the extensions over those. */
public final class Dialects {
    private Dialects() {}

    public static Grammar grammar(Options options) {
        return CommonMark.GRAMMAR.with(overlays(options));
    }

    /** What the options lay over CommonMark, in order. */
    public static List<Overlay> overlays(Options options) {
        List<Overlay> overlays = new ArrayList<>(ReadingOverlays.of(options.readings()));
        if (!options.extensions().isEmpty() || options.smart()) {
            overlays.addAll(ExtensionOverlays.of(options));
        }
        return overlays;
    }
}
