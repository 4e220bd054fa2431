package dev.twinmark;

import static java.util.Objects.requireNonNull;

import dev.twinmark.internal.Options;
import dev.twinmark.internal.RenderOptions;
import dev.twinmark.internal.UrlPolicy;
import dev.twinmark.internal.html.Hooked;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The methods of {@link Markdown.Builder}, which {@link Markdown#builder} returns. */
public abstract sealed class MarkdownBuilder permits Markdown.Builder {
    private static final String READINGS =
            "setext-lines, setext-precedence, underline-min, break-interrupts, definition-title, title-backslash";

    private static final String PUNCTUATION = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
    private static final String DELIMITERS = "!#$%'()*+,-./:;=?@^_{|}~";

    private final Set<Extension> extensions = new HashSet<>();
    private final Set<Construct> disabled = new HashSet<>();
    private boolean smart;

    private Reading.SetextLines setextLines = Reading.SetextLines.PARAGRAPH;
    private Reading.SetextPrecedence setextPrecedence = Reading.SetextPrecedence.BLOCKS;
    private int underlineMin = 1;
    private boolean breakInterrupts = true;
    private Reading.DefinitionTitle definitionTitle = Reading.DefinitionTitle.PARAGRAPH;
    private Reading.TitleBackslash titleBackslash = Reading.TitleBackslash.LITERAL;

    private RawHtml rawHtml = RawHtml.ESCAPE;
    private UrlPolicy urls = UrlPolicy.DEFAULT;
    private SoftBreakMode softBreak = SoftBreakMode.NEWLINE;
    private boolean sourcePositions;
    private boolean headingIds;
    private String headingIdPrefix = "";
    private boolean unwrapParagraph;
    private boolean githubPreLang;
    private boolean fullInfoString;
    private boolean tablePreferStyleAttributes;

    private long maxInput = Options.DEFAULT_MAX_INPUT;
    private int maxNesting = Options.DEFAULT_MAX_NESTING;
    private long maxExpansion = Options.EXPANSION_BY_SIZE;

    private @Nullable ReferenceResolver resolver;
    private final List<Options.Trigger> inlineSyntaxes = new ArrayList<>();
    private final List<Options.Run> delimiterSyntaxes = new ArrayList<>();
    private final List<Options.BlockTrigger> blockSyntaxes = new ArrayList<>();
    private final List<Function<Node, @Nullable CustomMarkup>> writers = new ArrayList<>();
    private final List<UrlRewriter.WithAncestors> urlRewriters = new ArrayList<>();
    private final List<AttributeProvider.WithAncestors> attributeProviders = new ArrayList<>();
    private final Map<Class<?>, NodeRenderer.WithAncestors<?>> renderers = new HashMap<>();
    private boolean needsAncestors;

    MarkdownBuilder() {}

    private Markdown.Builder self() {
        return (Markdown.Builder) this;
    }

    /**
     * Switches on the five extensions of GitHub Flavored Markdown: tables, strikethrough, task lists, autolinks and
     * the tag filter.
     *
     * @return this builder
     */
    public Markdown.Builder gfm() {
        return extensions(
                Extension.TABLE, Extension.STRIKETHROUGH, Extension.TASKLIST, Extension.AUTOLINK, Extension.TAGFILTER);
    }

    /**
     * Switches on what a README on GitHub may use: {@link #gfm}, footnotes, alerts, math, front matter and
     * {@linkplain #headingIds heading ids}.
     *
     * @return this builder
     */
    public Markdown.Builder github() {
        return gfm().extensions(Extension.FOOTNOTES, Extension.ALERTS, Extension.MATH, Extension.FRONT_MATTER)
                .headingIds(true);
    }

    /**
     * Switches extensions on.
     *
     * @param more the extensions to add
     * @return this builder
     */
    public Markdown.Builder extensions(Extension... more) {
        return extensions(List.of(more));
    }

    /**
     * Switches extensions on.
     *
     * @param more the extensions to add
     * @return this builder
     */
    public Markdown.Builder extensions(Collection<Extension> more) {
        extensions.addAll(List.copyOf(more));
        return self();
    }

    /**
     * Switches parts of CommonMark off.
     *
     * @param constructs what the parser is not to recognise
     * @return this builder
     */
    public Markdown.Builder disable(Construct... constructs) {
        disabled.addAll(List.of(constructs));
        return self();
    }

    /**
     * Turns straight quotes, {@code --}, {@code ---} and {@code ...} into typographic characters.
     *
     * @param on false by default
     * @return this builder
     */
    public Markdown.Builder smart(boolean on) {
        smart = on;
        return self();
    }

    /**
     * Sets a reading as the command line does.
     *
     * @param setting {@code NAME=VALUE}, such as {@code setext-lines=last}
     * @return this builder
     * @throws IllegalArgumentException if the name or value is unknown; the message lists the valid ones
     */
    public Markdown.Builder reading(String setting) {
        int equals = setting.indexOf('=');
        if (equals < 0) {
            throw Names.unknown("reading", setting, "NAME=VALUE, where NAME is " + READINGS);
        }
        return reading(setting.substring(0, equals), setting.substring(equals + 1));
    }

    /**
     * Sets a reading by its name.
     *
     * @param name such as {@code setext-lines}
     * @param value such as {@code last}
     * @return this builder
     * @throws IllegalArgumentException if the name or value is unknown; the message lists the valid ones
     */
    public Markdown.Builder reading(String name, String value) {
        String what = "value of ".concat(name);
        return switch (name) {
            case "setext-lines" -> setextLines(Names.find(what, value, Reading.SetextLines.values()));
            case "setext-precedence" -> setextPrecedence(Names.find(what, value, Reading.SetextPrecedence.values()));
            case "underline-min" -> underlineMin(number(name, value));
            case "break-interrupts" -> breakInterrupts(yesOrNo(name, value));
            case "definition-title" -> definitionTitle(Names.find(what, value, Reading.DefinitionTitle.values()));
            case "title-backslash" -> titleBackslash(Names.find(what, value, Reading.TitleBackslash.values()));
            default -> throw Names.unknown("reading", name, READINGS);
        };
    }

    /**
     * Sets the reading {@code setext-lines}.
     *
     * @param value the rule to follow
     * @return this builder
     */
    public Markdown.Builder setextLines(Reading.SetextLines value) {
        setextLines = requireNonNull(value);
        return self();
    }

    /**
     * Sets the reading {@code setext-precedence}.
     *
     * @param value the rule to follow
     * @return this builder
     */
    public Markdown.Builder setextPrecedence(Reading.SetextPrecedence value) {
        setextPrecedence = requireNonNull(value);
        return self();
    }

    /**
     * Sets the reading {@code underline-min}.
     *
     * @param length the shortest run that is an underline, 1 by default
     * @return this builder
     * @throws IllegalArgumentException if it is not positive
     */
    public Markdown.Builder underlineMin(int length) {
        Checks.atLeast("underline-min", length, 1);
        underlineMin = length;
        return self();
    }

    /**
     * Sets the reading {@code break-interrupts}.
     *
     * @param on whether a thematic break may interrupt a paragraph, true by default
     * @return this builder
     */
    public Markdown.Builder breakInterrupts(boolean on) {
        breakInterrupts = on;
        return self();
    }

    /**
     * Sets the reading {@code definition-title}.
     *
     * @param value the rule to follow
     * @return this builder
     */
    public Markdown.Builder definitionTitle(Reading.DefinitionTitle value) {
        definitionTitle = requireNonNull(value);
        return self();
    }

    /**
     * Sets the reading {@code title-backslash}.
     *
     * @param value the rule to follow
     * @return this builder
     */
    public Markdown.Builder titleBackslash(Reading.TitleBackslash value) {
        titleBackslash = requireNonNull(value);
        return self();
    }

    /**
     * Chooses what the HTML output does with raw HTML.
     *
     * @param mode {@link RawHtml#ESCAPE} by default
     * @return this builder
     */
    public Markdown.Builder rawHtml(RawHtml mode) {
        rawHtml = requireNonNull(mode);
        return self();
    }

    /**
     * Chooses whether a URL whose scheme is not allowed is dropped from the HTML output.
     *
     * @param on true by default
     * @return this builder
     */
    public Markdown.Builder checkUrls(boolean on) {
        urls = urls.checking(on);
        return self();
    }

    /**
     * Replaces the allow-list, which is http, https, mailto, tel, sms, ftp, ftps, irc, ircs and xmpp by default.
     * URLs without a scheme are always allowed, and so are images with PNG, GIF, JPEG or WebP data.
     *
     * @param schemes names without a colon, in any case
     * @return this builder
     * @throws IllegalArgumentException if one is not the name of a scheme
     */
    public Markdown.Builder allowedSchemes(String... schemes) {
        urls = urls.withSchemes(List.of(schemes));
        return self();
    }

    /**
     * Allows raw HTML and every URL, as the specification does. For trusted input only.
     *
     * @return this builder
     */
    public Markdown.Builder unsafe() {
        return rawHtml(RawHtml.ALLOW).checkUrls(false);
    }

    /**
     * Chooses what HTML, plain text and {@link Markdown#toCommonMark} write for a line ending within a paragraph.
     *
     * @param mode {@link SoftBreakMode#NEWLINE} by default
     * @return this builder
     */
    public Markdown.Builder softBreak(SoftBreakMode mode) {
        softBreak = requireNonNull(mode);
        return self();
    }

    /**
     * Adds {@code data-sourcepos} to blocks in HTML, and {@code sourcepos} to every element in XML.
     *
     * @param on false by default
     * @return this builder
     */
    public Markdown.Builder sourcePositions(boolean on) {
        sourcePositions = on;
        return self();
    }

    /**
     * Gives each heading in HTML the {@code id} that GitHub would, unique within the document.
     *
     * @param on false by default
     * @return this builder
     */
    public Markdown.Builder headingIds(boolean on) {
        headingIds = on;
        return self();
    }

    /**
     * Starts every heading id with a prefix, so that untrusted headings cannot take the ids of the page round them.
     * A link to one of the document's own headings, such as {@code #usage}, gets the prefix too.
     *
     * @param prefix such as {@code user-content-}; empty by default
     * @return this builder
     */
    public Markdown.Builder headingIdPrefix(String prefix) {
        headingIdPrefix = Checks.text(prefix);
        return self();
    }

    /**
     * Renders a document that is a single paragraph without {@code <p>} and without the final line ending, for
     * titles and labels. Definitions and front matter do not count as blocks.
     *
     * @param on false by default
     * @return this builder
     */
    public Markdown.Builder unwrapParagraph(boolean on) {
        unwrapParagraph = on;
        return self();
    }

    /**
     * Names the language of a code block in HTML as {@code <pre lang="java">}, and not as a class of its {@code <code>}.
     *
     * @param on false by default
     * @return this builder
     */
    public Markdown.Builder githubPreLang(boolean on) {
        githubPreLang = on;
        return self();
    }

    /**
     * Keeps what follows the language in the info string of a code block, as {@code data-meta} beside the language.
     *
     * @param on false by default
     * @return this builder
     */
    public Markdown.Builder fullInfoString(boolean on) {
        fullInfoString = on;
        return self();
    }

    /**
     * Aligns the cells of a table in HTML with {@code style="text-align: left"}, and not with {@code align}.
     *
     * @param on false by default
     * @return this builder
     */
    public Markdown.Builder tablePreferStyleAttributes(boolean on) {
        tablePreferStyleAttributes = on;
        return self();
    }

    /**
     * Limits the size of the input.
     *
     * @param bytes of UTF-8; 256 MiB by default
     * @return this builder
     * @throws IllegalArgumentException if it is negative
     */
    public Markdown.Builder maxInput(long bytes) {
        maxInput = Checks.atLeast("maxInput", bytes, 0);
        return self();
    }

    /**
     * Limits the depth of containers and, separately, of inlines. The library itself copes with any depth; the limit
     * protects what reads its output.
     *
     * @param depth 1,000 by default
     * @return this builder
     * @throws IllegalArgumentException if it is not positive
     */
    public Markdown.Builder maxNesting(int depth) {
        Checks.atLeast("maxNesting", depth, 1);
        maxNesting = depth;
        return self();
    }

    /**
     * Limits what a small input can add to its output: the targets of references, the padding of short table rows
     * and, in Markdown and plain text, the prefixes of lines. Each counts as it is written in the format asked for.
     * Output that is returned whole also counts as far as it passes 48 times the input, or 48 MiB if that is more.
     *
     * @param bytes by default the larger of 16 MiB and the input's size
     * @return this builder
     * @throws IllegalArgumentException if it is negative
     */
    public Markdown.Builder maxExpansion(long bytes) {
        maxExpansion = Checks.atLeast("maxExpansion", bytes, 0);
        return self();
    }

    /**
     * Sets the hook that is asked about references which the document does not define.
     *
     * @param resolver replaces any earlier one
     * @return this builder
     */
    public Markdown.Builder referenceResolver(ReferenceResolver resolver) {
        this.resolver = requireNonNull(resolver);
        return self();
    }

    /**
     * Adds an inline syntax. It is tried at each trigger that is not escaped and not inside code, raw HTML, an
     * autolink or a destination: before the built-in syntax, and after those added earlier.
     *
     * @param trigger the printable ASCII character that it starts with
     * @param syntax recognises it
     * @return this builder
     * @throws IllegalArgumentException if the trigger is not printable ASCII
     */
    public Markdown.Builder inlineSyntax(char trigger, InlineSyntax syntax) {
        if (trigger <= ' ' || trigger > '~') {
            throw new IllegalArgumentException(
                    String.format("A trigger must be a printable ASCII character, not U+%04X", (int) trigger));
        }
        inlineSyntaxes.add(new Options.Trigger(trigger, requireNonNull(syntax)));
        return self();
    }

    /**
     * Adds a delimiter. A run of its character, of one of its lengths, opens and closes where a run of {@code *} would. It
     * pairs together with emphasis, with the nearest opener of the same length. Runs of other lengths keep their meaning,
     * so one {@code ~} can be a subscript beside strikethrough.
     *
     * @param character ASCII punctuation, but none of {@code " & < > [ \ ] `}
     * @param minLength the shortest run, at least 1
     * @param maxLength the longest run, at most 8
     * @param syntax makes the node
     * @return this builder
     * @throws IllegalArgumentException if the character or a length is not allowed, or an earlier delimiter has such a run
     */
    public Markdown.Builder delimiterSyntax(char character, int minLength, int maxLength, DelimiterSyntax syntax) {
        Checks.oneOf("A delimiter", character, DELIMITERS);
        Checks.range("The least length of a delimiter", minLength, 1, Options.Run.LONGEST);
        Checks.range("The greatest length of a delimiter", maxLength, minLength, Options.Run.LONGEST);
        requireNonNull(syntax);
        for (Options.Run run : delimiterSyntaxes) {
            if (run.character() == character && run.length() >= minLength && run.length() <= maxLength) {
                throw new IllegalArgumentException(
                        "A run of " + run.length() + " '" + character + "' is a delimiter already");
            }
        }
        for (int length = minLength; length <= maxLength; length++) {
            delimiterSyntaxes.add(new Options.Run(character, length, syntax));
        }
        return self();
    }

    /**
     * Adds a block. It is tried on each line that starts with its trigger, indented by at most three columns: before the
     * built-in blocks, and after those added earlier. It may interrupt a paragraph.
     *
     * @param trigger the ASCII punctuation that it starts with
     * @param syntax recognises it
     * @return this builder
     * @throws IllegalArgumentException if the trigger is not ASCII punctuation
     */
    public Markdown.Builder blockSyntax(char trigger, BlockSyntax syntax) {
        requireNonNull(syntax);
        blockSyntaxes.add(
                new Options.BlockTrigger(Checks.oneOf("The trigger of a block", trigger, PUNCTUATION), line -> {
                    BlockSyntax.Start start = syntax.match(line);
                    return start == null ? null : start.plan;
                }));
        return self();
    }

    /**
     * Adds a hook that changes the URLs of links and images in HTML.
     *
     * @param rewriter receives the result of those added earlier
     * @return this builder
     */
    public Markdown.Builder urlRewriter(UrlRewriter rewriter) {
        requireNonNull(rewriter);
        urlRewriters.add((url, node, ancestors) -> rewriter.rewrite(url, node));
        return self();
    }

    /**
     * Like {@link #urlRewriter}, for a hook that needs to know where a node is.
     *
     * @param rewriter receives the result of those added earlier
     * @return this builder
     */
    public Markdown.Builder urlRewriterWithAncestors(UrlRewriter.WithAncestors rewriter) {
        urlRewriters.add(requireNonNull(rewriter));
        needsAncestors = true;
        return self();
    }

    /**
     * Adds a hook that edits attributes in HTML.
     *
     * @param provider runs after those added earlier
     * @return this builder
     */
    public Markdown.Builder attributeProvider(AttributeProvider provider) {
        requireNonNull(provider);
        attributeProviders.add((node, tag, attributes, ancestors) -> provider.provide(node, tag, attributes));
        return self();
    }

    /**
     * Like {@link #attributeProvider}, for a hook that needs to know where a node is.
     *
     * @param provider runs after those added earlier
     * @return this builder
     */
    public Markdown.Builder attributeProviderWithAncestors(AttributeProvider.WithAncestors provider) {
        attributeProviders.add(requireNonNull(provider));
        needsAncestors = true;
        return self();
    }

    /**
     * Replaces the HTML of one class of node.
     *
     * @param <N> the class
     * @param type such as {@code CodeBlock.class}
     * @param renderer replaces any earlier one for that class
     * @return this builder
     * @throws IllegalArgumentException if the class is abstract
     */
    public <N extends Node> Markdown.Builder renderer(Class<N> type, NodeRenderer<? super N> renderer) {
        requireNonNull(renderer);
        putRenderer(type, (node, out, ancestors) -> renderer.render(node, out));
        return self();
    }

    /**
     * Like {@link #renderer}, for a hook that needs to know where a node is.
     *
     * @param <N> the class
     * @param type such as {@code CodeBlock.class}
     * @param renderer replaces any earlier one for that class
     * @return this builder
     * @throws IllegalArgumentException if the class is abstract
     */
    public <N extends Node> Markdown.Builder rendererWithAncestors(
            Class<N> type, NodeRenderer.WithAncestors<? super N> renderer) {
        putRenderer(type, requireNonNull(renderer));
        needsAncestors = true;
        return self();
    }

    private <N extends Node> void putRenderer(Class<N> type, NodeRenderer.WithAncestors<? super N> renderer) {
        if (Modifier.isAbstract(type.getModifiers())) {
            throw new IllegalArgumentException(
                    "A renderer is for one kind of node, such as CodeBlock, not for " + type.getSimpleName());
        }
        renderers.put(type, renderer);
    }

    /**
     * Says how {@link Markdown#toCommonMark} and {@link Markdown#toSource} write custom nodes. Without a writer, one that
     * is as it was parsed is written as it stood in the source, and any other as its children.
     *
     * @param <N> the class
     * @param type {@code CustomInline.class} or {@code CustomBlock.class}
     * @param writer gives a node's markup, or null to leave it to those added later
     * @return this builder
     * @throws IllegalArgumentException if the class is another
     */
    public <N extends Node> Markdown.Builder writer(Class<N> type, Function<? super N, @Nullable CustomMarkup> writer) {
        if (type != CustomInline.class && type != CustomBlock.class) {
            throw new IllegalArgumentException(
                    "A writer is for CustomInline or CustomBlock, not for " + type.getSimpleName());
        }
        requireNonNull(writer);
        writers.add(node -> type.isInstance(node) ? writer.apply(type.cast(node)) : null);
        return self();
    }

    /** {@return an immutable instance with the options as they are now} */
    public Markdown build() {
        Options options = new Options(
                extensions.contains(Extension.TABLE),
                extensions.contains(Extension.STRIKETHROUGH) || extensions.contains(Extension.DOUBLE_TILDE),
                extensions.contains(Extension.TASKLIST),
                extensions.contains(Extension.AUTOLINK),
                extensions.contains(Extension.TAGFILTER),
                extensions.contains(Extension.FOOTNOTES),
                extensions.contains(Extension.ALERTS),
                extensions.contains(Extension.MATH),
                extensions.contains(Extension.FRONT_MATTER),
                extensions.contains(Extension.CJK),
                extensions.contains(Extension.MARK),
                extensions.contains(Extension.INS),
                extensions.contains(Extension.DOUBLE_TILDE),
                extensions.contains(Extension.CONTAINERS),
                extensions.contains(Extension.WIKI_LINKS),
                extensions.contains(Extension.LATEX_MATH),
                smart,
                setextLines,
                setextPrecedence,
                underlineMin,
                breakInterrupts,
                definitionTitle,
                titleBackslash,
                Set.copyOf(disabled),
                rawHtml,
                softBreak,
                urls,
                maxInput,
                maxNesting,
                maxExpansion,
                resolver,
                List.copyOf(inlineSyntaxes),
                List.copyOf(delimiterSyntaxes),
                List.copyOf(blockSyntaxes),
                List.copyOf(writers));
        RenderOptions rendering = new RenderOptions(
                sourcePositions,
                headingIds,
                headingIdPrefix,
                unwrapParagraph,
                githubPreLang,
                fullInfoString,
                tablePreferStyleAttributes,
                List.copyOf(urlRewriters),
                List.copyOf(attributeProviders),
                Map.copyOf(renderers),
                Hooked.by(renderers.keySet(), !attributeProviders.isEmpty(), needsAncestors));
        return new Markdown(options, rendering);
    }

    private static boolean yesOrNo(String name, String value) {
        if (!value.equals("yes") && !value.equals("no")) {
            throw Names.unknown("value of " + name, value, "yes, no");
        }
        return value.equals("yes");
    }

    private static int number(String name, String value) {
        try {
            return Integer.parseInt(value);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(name + " must be a positive number, not '" + value + "'", e);
        }
    }
}
