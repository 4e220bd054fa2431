package dev.twinmark.model.commonmark;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Value.Name;

/** Section 4.5: fenced code blocks. */
public final class FencedCode {
    private FencedCode() {}

    static final Chapter CHAPTER = new Chapter("4.5", "Fenced code blocks");

    private static final Name I = name("i");
    private static final Name F = name("f");

    public static final Ref CODE = CHAPTER.rule("code.fenced(c)", """
            Three or more backticks or tildes, indented by at most three columns, open a code block. The rest of the
            line, trimmed, is the info string. After backticks it may hold no backtick.""")
            .cites("fenced code block", "info string")
            .is(c -> node(
                    "FencedCode",
                    bind(I, INDENT),
                    bind(F, FencedCode.OPENING),
                    many(SPACE),
                    node("Info", many(not(LINE_END), Escapes.CHARACTER)),
                    keep(many(SPACE)),
                    EOL,
                    many(FencedCode.CONTENT.of(c, length(I), F)),
                    optional(all(c), FencedCode.CLOSING.of(F))));

    public static final Ref OPENING = CHAPTER.helper(
                    "fence.opening", "The run of backticks or tildes that opens a block.")
            .cites("code fence")
            .is(() -> node(
                    "Fence",
                    keep(firstOf(
                            sequence(atLeast(3, literal("`")), ahead(many(except("`\n")), EOL)),
                            atLeast(3, literal("~"))))));

    public static final Ref CONTENT = CHAPTER.rule("fence.content(c, width, fence)", """
            Every line up to the closing fence, or else to the end of the container, is content. It cannot be lazy.""")
            .cites("fenced code block")
            .is((c, width, fence) -> sequence(
                    all(c),
                    not(FencedCode.CLOSING.of(fence)),
                    optional(FencedCode.INDENTATION.of(width)),
                    LITERAL_LINE));

    public static final Ref INDENTATION = CHAPTER.rule("fence.indentation(width)", """
            Each line of content loses as many columns as the opening fence is indented by, or all it has if that is
            fewer.""")
            .cites("fenced code block")
            .is(width -> between(1, width, SPACE));

    public static final Ref CLOSING = CHAPTER.rule("fence.closing(fence)", """
            A closing fence has the opening fence's character, at least as many times. It is indented by at most three
            columns and has only spaces and tabs after it.""")
            .cites("code fence")
            .is(fence -> sequence(
                    INDENT, ahead(fence), firstOf(oneOrMore(literal("`")), oneOrMore(literal("~"))), LINE_END));
}
