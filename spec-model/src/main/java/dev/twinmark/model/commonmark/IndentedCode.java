package dev.twinmark.model.commonmark;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** Section 4.4: indented code blocks. */
public final class IndentedCode {
    private IndentedCode() {}

    static final Chapter CHAPTER = new Chapter("4.4", "Indented code blocks");

    public static final Ref CODE = CHAPTER.rule("code.indented(c)", """
            Lines that are indented by four or more columns, and the blank lines between them, are code. Each loses four
            columns.""")
            .cites("indented code block")
            .is(c -> node(
                    "IndentedCode",
                    IndentedCode.LINE,
                    many(many(all(c), IndentedCode.BLANK_LINE), all(c), IndentedCode.LINE)));

    public static final Ref LINE = CHAPTER.helper("code.line", "A line of indented code that is not blank.")
            .cites("indented chunk")
            .is(() -> sequence(exactly(4, SPACE), not(LINE_END), LITERAL_LINE));

    public static final Ref BLANK_LINE = CHAPTER.helper("code.blank-line", """
            A blank line in indented code keeps what it has past four columns.""")
            .is(() -> sequence(ahead(LINE_END), between(0, 4, SPACE), LITERAL_LINE));
}
