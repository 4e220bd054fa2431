package dev.twinmark.model.catalogue;

import static dev.twinmark.model.kit.Loops.flatten;
import static java.util.Objects.requireNonNull;

import dev.twinmark.model.content.AbsorbedTitles;
import dev.twinmark.model.content.ContentLines;
import dev.twinmark.model.content.Definitions;
import dev.twinmark.model.content.Paragraphs;
import dev.twinmark.model.content.SetextHeadings;
import dev.twinmark.model.content.Underlines;
import dev.twinmark.model.extension.Alerts;
import dev.twinmark.model.extension.EmailAddresses;
import dev.twinmark.model.extension.Footnotes;
import dev.twinmark.model.extension.FrontMatters;
import dev.twinmark.model.extension.MathBlocks;
import dev.twinmark.model.extension.MathSpans;
import dev.twinmark.model.extension.SmartPunctuation;
import dev.twinmark.model.extension.Strikethroughs;
import dev.twinmark.model.extension.TableRows;
import dev.twinmark.model.extension.Tables;
import dev.twinmark.model.extension.TagFilter;
import dev.twinmark.model.extension.TaskLists;
import dev.twinmark.model.extension.WebAddresses;
import dev.twinmark.model.flow.AtxHeadings;
import dev.twinmark.model.flow.BlockQuotes;
import dev.twinmark.model.flow.Blocks;
import dev.twinmark.model.flow.Continuation;
import dev.twinmark.model.flow.FencedCodeBlocks;
import dev.twinmark.model.flow.HtmlBlocks;
import dev.twinmark.model.flow.HtmlConditions;
import dev.twinmark.model.flow.IndentedCodeBlocks;
import dev.twinmark.model.flow.Input;
import dev.twinmark.model.flow.Lines;
import dev.twinmark.model.flow.ListItems;
import dev.twinmark.model.flow.ListMarkers;
import dev.twinmark.model.flow.Lists;
import dev.twinmark.model.flow.ThematicBreaks;
import dev.twinmark.model.flow.UnderlinedLines;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.string.Decoding;
import dev.twinmark.model.string.Destinations;
import dev.twinmark.model.string.Escapes;
import dev.twinmark.model.string.Labels;
import dev.twinmark.model.string.Titles;
import dev.twinmark.model.text.Autolinks;
import dev.twinmark.model.text.Brackets;
import dev.twinmark.model.text.CodeSpans;
import dev.twinmark.model.text.DelimiterRuns;
import dev.twinmark.model.text.Flanked;
import dev.twinmark.model.text.HtmlTags;
import dev.twinmark.model.text.LineBreaks;
import dev.twinmark.model.text.LinkTargets;
import dev.twinmark.model.text.Pairing;
import dev.twinmark.model.text.PlainText;
import dev.twinmark.model.text.TextLayer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Puts the rules together with their source text and their examples. */
final class RuleReader {
    private RuleReader() {}

    /** Every class that declares a rule, in the order of the rulebook. */
    private static final Map<Layer, List<Class<?>>> CLASSES = Map.of(
            Layer.FLOW,
            List.of(
                    Blocks.class,
                    Input.class,
                    Lines.class,
                    ThematicBreaks.class,
                    AtxHeadings.class,
                    IndentedCodeBlocks.class,
                    FencedCodeBlocks.class,
                    HtmlBlocks.class,
                    HtmlConditions.class,
                    BlockQuotes.class,
                    ListMarkers.class,
                    ListItems.class,
                    Lists.class,
                    Continuation.class,
                    UnderlinedLines.class),
            Layer.CONTENT,
            List.of(
                    ContentLines.class,
                    Paragraphs.class,
                    Underlines.class,
                    SetextHeadings.class,
                    Definitions.class,
                    AbsorbedTitles.class),
            Layer.TEXT,
            List.of(
                    TextLayer.class,
                    PlainText.class,
                    CodeSpans.class,
                    Flanked.class,
                    DelimiterRuns.class,
                    Pairing.class,
                    Brackets.class,
                    LinkTargets.class,
                    Autolinks.class,
                    HtmlTags.class,
                    LineBreaks.class),
            Layer.STRING,
            List.of(Escapes.class, Decoding.class, Destinations.class, Titles.class, Labels.class),
            Layer.EXTENSION,
            List.of(
                    Tables.class,
                    TableRows.class,
                    Strikethroughs.class,
                    TaskLists.class,
                    WebAddresses.class,
                    EmailAddresses.class,
                    TagFilter.class,
                    Footnotes.class,
                    Alerts.class,
                    MathSpans.class,
                    MathBlocks.class,
                    FrontMatters.class,
                    SmartPunctuation.class));

    /** A rule's declaration, and then its definition: all that comes before the next one or the end of the class. */
    private static final Pattern DECLARATION = Pattern.compile(
            "(?ms)\\bRule \\w+ =\\s+rule\\(\\s*\"([^\"]+)\".*?\"\\);\n(.*?)(?=^[ a-z]+ Rule \\w+ =\\s+rule\\(|^}$)");

    static final List<RuleEntry> RULES = flatten(List.of(Layer.values()), RuleReader::rulesOf);

    private static List<RuleEntry> rulesOf(Layer layer) {
        List<ExampleFormat.Tagged> examples =
                ExampleFormat.read(Resources.besideCatalogue(layer.name().toLowerCase(Locale.ROOT) + ".txt"));
        return flatten(requireNonNull(CLASSES.get(layer)), type -> rulesIn(type, layer, examples));
    }

    private static List<RuleEntry> rulesIn(Class<?> type, Layer layer, List<ExampleFormat.Tagged> examples) {
        String file = type.getName().replace('.', '/') + ".java";
        Map<String, Rule> declared = declaredWith(type);
        return DECLARATION
                .matcher(Resources.read(file))
                .results()
                .map(found -> {
                    Rule rule = requireNonNull(declared.get(found.group(1)));
                    String source = found.group(2).stripTrailing().stripIndent().strip();
                    return new RuleEntry(
                            rule.id(),
                            layer,
                            rule.section(),
                            rule.statement(),
                            file,
                            source,
                            tagged("matches:" + rule.id(), examples),
                            tagged("misses:" + rule.id(), examples));
                })
                .toList();
    }

    private static Map<String, Rule> declaredWith(Class<?> type) {
        try {
            Class.forName(type.getName(), true, type.getClassLoader());
            return Rule.declared();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<Example> tagged(String tag, List<ExampleFormat.Tagged> examples) {
        return examples.stream()
                .filter(example -> example.tag().equals(tag))
                .map(ExampleFormat.Tagged::example)
                .toList();
    }
}
