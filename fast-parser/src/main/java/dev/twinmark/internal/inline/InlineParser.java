package dev.twinmark.internal.inline;

import dev.twinmark.Construct;
import dev.twinmark.Inline;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.block.Definitions;
import dev.twinmark.internal.input.Budget;
import dev.twinmark.internal.input.Landmarks;
import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.ByteList;
import dev.twinmark.internal.lexical.Escapes;
import dev.twinmark.internal.lexical.IntLists;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the text of a block, from one special byte to the next, that leaves its {@link Marks}.
 *
 * <p>Rules: inline.precedence, text, break.spaces, break.backslash, break.soft.
 */
public final class InlineParser {
    private final Options options;
    private final Budget budget;
    private final ByteList scratch;
    private final InlineText text;
    private final Marks marks;
    private final Delimiters delimiters;
    private final Links links;
    private final Brackets brackets;
    private final CodeSpans codeSpans;
    private final AngleBrackets angleBrackets;
    private final @Nullable WebAddresses webAddresses;
    private final @Nullable MathSpans mathSpans;
    private final @Nullable CustomSyntaxes customSyntaxes;
    private final boolean makesCodeSpans;
    private final boolean makesEmphasis;
    private final boolean hasHooks;

    private boolean sawAtSign;

    public InlineParser(
            Source source, Options options, Definitions definitions, Budget budget, IntLists lists, ByteList scratch) {
        this.options = options;
        this.budget = budget;
        this.scratch = scratch;
        text = new InlineText(source);
        marks = new Marks(lists.take());
        delimiters = new Delimiters(text, marks, options, lists.take());
        links = new Links(text, definitions, options, budget, lists.take());
        brackets = new Brackets(text, marks, delimiters, links, definitions, options, lists.take());
        codeSpans = new CodeSpans(text, marks, lists.take());
        angleBrackets = new AngleBrackets(text, marks, options);
        webAddresses = options.autolink() ? new WebAddresses(text, marks, delimiters) : null;
        makesCodeSpans = options.isOn(Construct.CODE_SPAN);
        mathSpans = options.math() || options.latexMath()
                ? new MathSpans(text, marks, makesCodeSpans ? codeSpans : null)
                : null;
        customSyntaxes =
                options.inlineSyntaxes().isEmpty() ? null : new CustomSyntaxes(text, marks, options.inlineSyntaxes());
        makesEmphasis = options.isOn(Construct.EMPHASIS);
        hasHooks = customSyntaxes != null || !options.delimiterSyntaxes().isEmpty();
    }

    public Marks marks() {
        return marks;
    }

    public Links links() {
        return links;
    }

    /** What a {@link Marks#REFERENCE} stands for. */
    public String reference(int mark) {
        scratch.setSize(0);
        Escapes.decodeReference(text.bytes, marks.start(mark), marks.end(mark), scratch);
        return scratch.toString();
    }

    /** What made a {@link Marks#CUSTOM_PAIR}. */
    public Options.Run customRun(int mark) {
        return options.delimiterSyntaxes().get(marks.detail(mark));
    }

    public Inline customNode(int mark) {
        return Objects.requireNonNull(customSyntaxes).node(marks.detail(mark));
    }

    /**
     * Parses a range, replacing the marks and links of the previous one.
     *
     * @param lineEndings false if soft breaks outside brackets may be left as plain text, and no line ends in a space
     */
    public void parse(int from, int to, boolean lineEndings) {
        byte[] bytes = text.source.text();
        Landmarks landmarks = text.source.landmarks(to);
        begin(bytes, from, to);
        for (int i = from; (i = landmarks.nextSpecial(i, to, lineEndings || brackets.anyOpen())) < to; ) {
            int customEnd = hasHooks ? takeCustom(i) : -1;
            i = customEnd >= 0 ? customEnd : take(bytes, i);
        }
        if (webAddresses != null) {
            webAddresses.settleCandidates();
        }
        delimiters.pairAll();
        if (sawAtSign) {
            new EmailAddresses(text, marks).find();
        }
        if (customSyntaxes != null) {
            customSyntaxes.dropLinksInLinks();
        }
        if (marks.limit() / Marks.STRIDE > options.maxNesting()) {
            checkNesting();
        }
    }

    private void begin(byte[] bytes, int from, int to) {
        text.bytes = bytes;
        text.from = from;
        text.to = to;
        sawAtSign = false;
        marks.truncate(0);
        links.clear();
        brackets.clear();
        codeSpans.clear();
        angleBrackets.clear();
        if (webAddresses != null) {
            webAddresses.clear();
        }
        if (customSyntaxes != null) {
            customSyntaxes.clear();
        }
    }

    private int takeCustom(int at) {
        int end = customSyntaxes == null ? -1 : customSyntaxes.take(at);
        return end >= 0 ? end : delimiters.addCustomRun(at);
    }

    /** Takes whatever starts at a position, and returns where to go on. */
    private int take(byte[] bytes, int at) {
        return switch (bytes[at]) {
            case '`' -> makesCodeSpans ? codeSpans.take(at) : at + 1;
            case '*', '_' -> makesEmphasis ? delimiters.addRun(at) : at + 1;
            case '[' -> options.wikiLinks() ? takeWikiLink(at) : brackets.open(at);
            case ']' -> brackets.close(at);
            case '<' -> angleBrackets.take(at);
            case '>' -> special(at);
            case '"' -> options.smart() ? delimiters.addQuote(at) : special(at);
            case '&' -> takeAmpersand(at);
            case '\\' -> takeBackslash(at);
            case '\n' -> takeLineEnding(at);
            default -> takeExtension(bytes, at);
        };
    }

    private int takeExtension(byte[] bytes, int at) {
        return switch (bytes[at]) {
            case '~' -> options.strikethrough() ? delimiters.addRun(at) : at + 1;
            case 'w' -> webAddresses != null ? webAddresses.takeWww(at, brackets.anyOpen()) : at + 1;
            case ':' -> webAddresses != null ? webAddresses.takeUrl(at, brackets.anyOpen()) : at + 1;
            case '@' -> takeAtSign(at);
            case '$' -> mathSpans != null && options.math() ? mathSpans.takeDollars(at) : at + 1;
            case '=' -> options.mark() ? delimiters.addDoubledRun(at) : at + 1;
            case '+' -> options.ins() ? delimiters.addDoubledRun(at) : at + 1;
            case '\'' -> options.smart() ? delimiters.addQuote(at) : at + 1;
            case '-' -> options.smart() ? SmartPunctuation.takeHyphens(bytes, at, marks) : at + 1;
            case '.' -> options.smart() ? SmartPunctuation.takePeriod(bytes, at, marks) : at + 1;
            default -> at + 1;
        };
    }

    private int special(int at) {
        return marks.add(Marks.SPECIAL, at, at + 1, 0);
    }

    private int takeWikiLink(int at) {
        int end = WikiLinks.take(text, at, marks);
        if (end < 0) {
            return brackets.open(at);
        }
        brackets.deactivate();
        return end;
    }

    private int takeAtSign(int at) {
        sawAtSign = options.autolink();
        return special(at);
    }

    private int takeAmpersand(int at) {
        scratch.setSize(0);
        int end = Escapes.decodeReference(text.bytes, at, text.to, scratch);
        return end < 0 ? special(at) : marks.add(Marks.REFERENCE, at, end, 0);
    }

    private int takeBackslash(int at) {
        if (Escapes.isEscape(text.bytes, at, text.to)) {
            int mathEnd = mathSpans != null && options.latexMath() ? mathSpans.takeLatex(at) : -1;
            return mathEnd >= 0 ? mathEnd : marks.add(Marks.ESCAPE, at, at + 2, 0);
        }
        return at + 1 < text.to && text.bytes[at + 1] == '\n' ? marks.add(Marks.HARD_BREAK, at, at + 2, 0) : at + 1;
    }

    private int takeLineEnding(int at) {
        int textStart = marks.textStart(text.from);
        int spaces = at;
        while (spaces > textStart && text.bytes[spaces - 1] == ' ') {
            spaces--;
        }
        return marks.add(at - spaces >= 2 ? Marks.HARD_BREAK : Marks.SOFT_BREAK, spaces, at + 1, 0);
    }

    private void checkNesting() {
        int depth = 0;
        for (int mark = 0; mark < marks.limit(); mark += Marks.STRIDE) {
            depth += Marks.depthChange(marks.kind(mark));
            budget.checkNesting(depth, marks.start(mark));
        }
    }
}
