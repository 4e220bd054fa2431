package dev.twinmark.model.extensions;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.commonmark.Definitions;
import dev.twinmark.model.commonmark.LinkParts;
import dev.twinmark.model.commonmark.Paragraphs;
import dev.twinmark.model.commonmark.SetextHeadings;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Value.Name;
import dev.twinmark.model.readings.AbsorbedTitles;

/** Laid over {@link Tables} and {@code definition-title=absorb} where both are on. */
final class TablesAndTitles {
    private TablesAndTitles() {}

    static final Chapter CHAPTER = new Chapter("table", "Tables with absorbed titles");

    private static final Name D = name("d");
    private static final Name E = name("e");
    private static final Name F = name("f");
    private static final Name H = name("h");

    static final Ref DEFINITION = CHAPTER.replace(Definitions.DEFINITION, """
            A definition that has absorbed a line gives up none of its lines to a table.""")
            .is(c -> firstOf(
                    sequence(
                            ahead(bind(D, TablesAndTitles.WHOLE.of(c))),
                            not(bind(E, TablesAndTitles.PLAIN.of(c)), test(equal(length(E), length(D)))),
                            not(TablesAndTitles.CUTS.of(c, D)),
                            TablesAndTitles.WHOLE.of(c)),
                    TablesAndTitles.PLAIN.of(c)));

    static final Ref WHOLE = CHAPTER.helper("table.whole-definition(c)", "The definition as it is without tables.")
            .is(c -> without(Tables.HEAD, Definitions.DEFINITION.base(c)));

    static final Ref PLAIN = CHAPTER.helper("table.plain-definition(c)", "The definition as it is without absorbing.")
            .is(c -> without(AbsorbedTitles.ABSORB, Definitions.DEFINITION.base(c)));

    static final Ref CUTS = CHAPTER.helper("table.cuts(c, whole)", """
            A header comes before any absorbed line, and its delimiter row is not inside the title.""")
            .is((c, whole) -> sequence(
                    ahead(bind(H, TablesAndTitles.THROUGH_HEADER.of(c))),
                    not(
                            without(
                                    Tables.HEAD,
                                    bind(F, Definitions.FRONT.of(c), LinkParts.SPACING.of(Paragraphs.WRAP.of(c)))),
                            test(and(less(length(F), length(H)), less(length(H), length(whole)))))));

    static final Ref THROUGH_HEADER = CHAPTER.helper(
                    "table.through-header(c)", "The lines of content, through the first that is a header.")
            .is(c -> sequence(
                    many(
                            not(Tables.HEAD.of(c)),
                            REST,
                            EOL,
                            not(all(c), SetextHeadings.UNDERLINE),
                            Paragraphs.NEXT_LINE.of(c)),
                    ahead(Tables.HEAD.of(c)),
                    REST,
                    EOL));
}
