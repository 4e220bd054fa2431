package dev.twinmark.model.extensions;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.options.Readings;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Which overlays each extension needs. They are laid over those of the readings. */
public final class ExtensionOverlays {
    private ExtensionOverlays() {}

    private static final Map<Chapter, Overlay> OVERLAYS = new ConcurrentHashMap<>();
    private static final Overlay TABLES_AND_MATH = MathParts.withTables("math", DollarMath.BLOCK);
    private static final Overlay TABLES_AND_LATEX = MathParts.withTables("latex-math", LatexMath.BLOCK);

    private static List<Chapter> chapters(Extension extension) {
        return switch (extension) {
            case TABLE -> List.of(Tables.CHAPTER);
            case STRIKETHROUGH -> List.of(Strikethroughs.CHAPTER);
            case TASKLIST -> List.of(TaskLists.CHAPTER);
            case AUTOLINK -> List.of(WebAddresses.CHAPTER, EmailAddresses.CHAPTER);
            case TAGFILTER -> List.of(TagFilter.CHAPTER);
            case FOOTNOTES -> List.of(Footnotes.CHAPTER);
            case ALERTS -> List.of(Alerts.CHAPTER);
            case MATH -> List.of(MathParts.CHAPTER, DollarMath.CHAPTER);
            case FRONT_MATTER -> List.of(FrontMatters.CHAPTER);
            case CJK -> List.of(Cjk.CHAPTER);
            case MARK -> List.of(DoubledDelimiters.MARK);
            case INS -> List.of(DoubledDelimiters.INS);
            case DOUBLE_TILDE -> List.of(Strikethroughs.CHAPTER, DoubleTildes.CHAPTER);
            case CONTAINERS -> List.of(CustomContainers.CHAPTER);
            case WIKI_LINKS -> List.of(WikiLinks.CHAPTER);
            case LATEX_MATH -> List.of(MathParts.CHAPTER, LatexMath.CHAPTER);
        };
    }

    public static List<Overlay> of(Options options) {
        Set<Chapter> chapters = new LinkedHashSet<>();
        options.extensions().forEach(extension -> chapters.addAll(chapters(extension)));
        boolean tables = options.has(Extension.TABLE);
        if (tables && options.readings().definitionTitle() != Readings.DefinitionTitle.PARAGRAPH) {
            chapters.add(TablesAndTitles.CHAPTER);
        }
        if (options.smart()) {
            chapters.add(SmartPunctuation.CHAPTER);
        }
        List<Overlay> overlays = new ArrayList<>();
        chapters.forEach(chapter -> overlays.add(OVERLAYS.computeIfAbsent(chapter, Chapter::overlay)));
        if (tables && options.has(Extension.MATH)) {
            overlays.add(TABLES_AND_MATH);
        }
        if (tables && options.has(Extension.LATEX_MATH)) {
            overlays.add(TABLES_AND_LATEX);
        }
        return overlays;
    }
}
