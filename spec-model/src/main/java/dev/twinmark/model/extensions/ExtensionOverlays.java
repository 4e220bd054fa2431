package dev.twinmark.model.extensions;

import static java.util.Objects.requireNonNull;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.options.Readings;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Which overlays each extension needs. They are laid over those of the readings. */
public final class ExtensionOverlays {
    private ExtensionOverlays() {}

    private static final Map<Extension, List<Overlay>> OVERLAYS = new EnumMap<>(Extension.class);
    private static final Overlay TABLES_AND_TITLES = TablesAndTitles.CHAPTER.overlay();
    private static final Overlay MATH_AND_TABLES = Maths.withTables();
    private static final Overlay SMART = SmartPunctuation.CHAPTER.overlay();

    static {
        for (Extension extension : Extension.values()) {
            OVERLAYS.put(
                    extension,
                    chapters(extension).stream().map(Chapter::overlay).toList());
        }
    }

    private static List<Chapter> chapters(Extension extension) {
        return switch (extension) {
            case TABLE -> List.of(Tables.CHAPTER);
            case STRIKETHROUGH -> List.of(Strikethroughs.CHAPTER);
            case TASKLIST -> List.of(TaskLists.CHAPTER);
            case AUTOLINK -> List.of(WebAddresses.CHAPTER, EmailAddresses.CHAPTER);
            case TAGFILTER -> List.of(TagFilter.CHAPTER);
            case FOOTNOTES -> List.of(Footnotes.CHAPTER);
            case ALERTS -> List.of(Alerts.CHAPTER);
            case MATH -> List.of(Maths.CHAPTER);
            case FRONT_MATTER -> List.of(FrontMatters.CHAPTER);
        };
    }

    public static List<Overlay> of(Options options) {
        List<Overlay> overlays = new ArrayList<>();
        options.extensions().forEach(extension -> overlays.addAll(requireNonNull(OVERLAYS.get(extension))));
        if (options.has(Extension.TABLE) && options.has(Extension.MATH)) {
            overlays.add(MATH_AND_TABLES);
        }
        if (options.has(Extension.TABLE)
                && options.readings().definitionTitle() != Readings.DefinitionTitle.PARAGRAPH) {
            overlays.add(TABLES_AND_TITLES);
        }
        if (options.smart()) {
            overlays.add(SMART);
        }
        return overlays;
    }
}
