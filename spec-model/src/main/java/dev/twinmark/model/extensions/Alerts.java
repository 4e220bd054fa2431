package dev.twinmark.model.extensions;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.commonmark.BlockQuotes;
import dev.twinmark.model.commonmark.Blocks;
import dev.twinmark.model.commonmark.Paragraphs;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** Block quotes that are notes, tips and warnings. */
final class Alerts {
    private Alerts() {}

    static final Chapter CHAPTER = new Chapter("alerts", "Alerts");

    static final Ref ALERT = CHAPTER.rule("alert(c)", """
            A block quote is an alert if its first child is a paragraph whose first line is `[!`, one of the five types
            in any case, and `]`. That line leaves the paragraph.""")
            .is(c -> sequence(
                    many(SPACE),
                    node("Alert", Alerts.MARKER),
                    firstOf(sequence(drop(Paragraphs.WRAP.of(c)), Paragraphs.PARAGRAPH.of(c)), LINE_END)));

    static final Ref MARKER = CHAPTER.helper("alert.marker", "The marker, which keeps the type.")
            .is(() -> sequence(
                    literal("[!"),
                    keep(firstOf(
                            anyCase("note"),
                            anyCase("tip"),
                            anyCase("important"),
                            anyCase("warning"),
                            anyCase("caution"))),
                    literal("]")));

    static final Ref CONTENT = CHAPTER.replace(BlockQuotes.CONTENT, """
            If a quote starts with the marker, an alert takes the place of its first paragraph.""")
            .is(c -> firstOf(
                    sequence(
                            optional(LINE_END, Blocks.GAP.of(c), all(c)),
                            ahead(INDENT, MARKER, not(literal(":"))),
                            with(Paragraphs.PARAGRAPH, ALERT, Blocks.FIRST.of(c)),
                            Blocks.LATER.of(c)),
                    BlockQuotes.CONTENT.base(c)));
}
