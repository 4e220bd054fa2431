package dev.twinmark.internal;

import dev.twinmark.Construct;
import dev.twinmark.CustomMarkup;
import dev.twinmark.DelimiterSyntax;
import dev.twinmark.InlineSyntax;
import dev.twinmark.Node;
import dev.twinmark.RawHtml;
import dev.twinmark.Reading;
import dev.twinmark.ReferenceResolver;
import dev.twinmark.SoftBreakMode;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that the engine needs to know to parse a document, and what makes its HTML safe.
 *
 * @param maxInput in bytes of UTF-8
 * @param maxNesting for containers and, separately, for inlines
 * @param maxExpansion in bytes, or {@link #EXPANSION_BY_SIZE}; read it through {@link #expansionLimit}
 * @param inlineSyntaxes in the order in which they are tried
 * @param delimiterSyntaxes no two for the same run
 * @param blockSyntaxes in the order in which they are tried
 * @param writers for custom nodes, in the order in which they are asked
 */
public record Options(
        boolean table,
        boolean strikethrough,
        boolean tasklist,
        boolean autolink,
        boolean tagfilter,
        boolean footnotes,
        boolean alerts,
        boolean math,
        boolean frontMatter,
        boolean cjk,
        boolean mark,
        boolean ins,
        boolean doubleTilde,
        boolean containers,
        boolean wikiLinks,
        boolean latexMath,
        boolean smart,
        Reading.SetextLines setextLines,
        Reading.SetextPrecedence setextPrecedence,
        int underlineMin,
        boolean breakInterrupts,
        Reading.DefinitionTitle definitionTitle,
        Reading.TitleBackslash titleBackslash,
        Set<Construct> disabled,
        RawHtml rawHtml,
        SoftBreakMode softBreak,
        UrlPolicy urls,
        long maxInput,
        int maxNesting,
        long maxExpansion,
        @Nullable ReferenceResolver resolver,
        List<Trigger> inlineSyntaxes,
        List<Run> delimiterSyntaxes,
        List<BlockTrigger> blockSyntaxes,
        List<Function<Node, @Nullable CustomMarkup>> writers) {

    public static final long DEFAULT_MAX_INPUT = 256L << 20;
    public static final int DEFAULT_MAX_NESTING = 1_000;
    public static final long EXPANSION_BY_SIZE = -1;
    private static final long LEAST_DEFAULT_EXPANSION = 16L << 20;

    /** A custom syntax and the ASCII character at which it is tried. */
    public record Trigger(char character, InlineSyntax syntax) {}

    /** A custom delimiter: exactly so many of an ASCII character. */
    public record Run(char character, int length, DelimiterSyntax syntax) {
        public static final int LONGEST = 8;
    }

    /** A custom block, and the ASCII character that its first line starts with. */
    public record BlockTrigger(char character, Function<CharSequence, @Nullable BlockPlan> syntax) {}

    public boolean isOn(Construct construct) {
        return !disabled.contains(construct);
    }

    /** Whether parsing calls the application, which would notice if a text were parsed twice. */
    public boolean hasParserHooks() {
        return resolver != null
                || !inlineSyntaxes.isEmpty()
                || !delimiterSyntaxes.isEmpty()
                || !blockSyntaxes.isEmpty();
    }

    /** The bytes that may be added to an input of the given size. */
    public long expansionLimit(long inputSize) {
        return maxExpansion == EXPANSION_BY_SIZE ? Math.max(LEAST_DEFAULT_EXPANSION, inputSize) : maxExpansion;
    }
}
