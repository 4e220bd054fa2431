package dev.twinmark.cli.rulebook;

import dev.twinmark.cli.options.ReadingSwitch;
import dev.twinmark.model.dialect.Dialects;
import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.options.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Which settings bring an overlay. The model is asked, so that the pages cannot say otherwise. */
final class Flags {
    private Flags() {}

    private static final List<String> SETTINGS = Stream.of(
                    ReadingSwitch.ALL.stream().flatMap(each -> each.settings().stream()),
                    Stream.of(Extension.values()).map(Extension::id),
                    Stream.of("smart"))
            .flatMap(settings -> settings)
            .toList();

    /** Each setting that brings it alone, or if none does, each two that do together. */
    static String of(Overlay overlay) {
        List<String> alone = SETTINGS.stream()
                .filter(setting -> brings(Options.COMMONMARK.with(setting), overlay))
                .map(setting -> "`" + setting + "`")
                .toList();
        String found = String.join(" or ", alone.isEmpty() ? pairs(overlay) : alone);
        return found.matches("`underline-min=\\d+`")
                ? "`underline-min=N` for any N above 1, and is shown for " + found
                : found;
    }

    private static List<String> pairs(Overlay overlay) {
        List<String> pairs = new ArrayList<>();
        for (String setting : SETTINGS) {
            for (String other : SETTINGS.subList(0, SETTINGS.indexOf(setting))) {
                if (brings(Options.COMMONMARK.with(setting).with(other), overlay)) {
                    pairs.add("both `" + other + "` and `" + setting + "`");
                }
            }
        }
        return pairs;
    }

    private static boolean brings(Options options, Overlay overlay) {
        return Dialects.overlays(options).stream().anyMatch(laid -> laid.title().equals(overlay.title()));
    }
}
