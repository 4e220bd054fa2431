package dev.twinmark.model.commonmark;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Value.Name;

/** Section 6.1: code spans. */
public final class CodeSpans {
    private CodeSpans() {}

    static final Chapter CHAPTER = new Chapter("6.1", "Code spans");

    private static final Name RUN = name("run");

    public static final Ref SPAN = CHAPTER.rule("code-span", """
            A run of backticks opens a code span, which ends at the next run of the same length. Nothing inside it is
            Markdown.""")
            .cites("code span", "backtick string")
            .is(() -> node(
                    "CodeSpan",
                    bind(RUN, oneOrMore(literal("`"))),
                    firstOf(CodeSpans.PADDING.of(RUN), many(CodeSpans.PART.of(RUN))),
                    RUN));

    public static final Ref PADDING = CHAPTER.rule("code-span.padding(run)", """
            If the content starts and ends with a space or a line ending, and has something else too, one goes from each
            end.""")
            .cites("code span")
            .is(run -> sequence(
                    not(many(among(" \n")), CodeSpans.CLOSER.of(run)),
                    among(" \n"),
                    oneOrMore(not(among(" \n"), CodeSpans.CLOSER.of(run)), CodeSpans.PART.of(run)),
                    among(" \n")));

    public static final Ref PART = CHAPTER.helper(
                    "code-span.part(run)", "Some of the content. A line ending becomes a space.")
            .is(run -> sequence(
                    not(CodeSpans.CLOSER.of(run)),
                    firstOf(
                            keep(firstOf(oneOrMore(literal("`")), oneOrMore(except("` \n")), literal(" "))),
                            sequence(EOL, emit(" ")))));

    public static final Ref CLOSER = CHAPTER.helper("code-span.closer(run)", "The same run of backticks, and no more.")
            .is(run -> sequence(run, not(literal("`"))));
}
