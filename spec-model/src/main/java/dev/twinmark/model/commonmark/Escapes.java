package dev.twinmark.model.commonmark;

import static dev.twinmark.model.commonmark.Lines.*;
import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Table;
import dev.twinmark.model.grammar.Value;
import dev.twinmark.model.grammar.Value.Name;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.jsoup.nodes.Entities;

/** Sections 2.4 and 2.5: two ways to write a character without its Markdown meaning. */
public final class Escapes {
    private Escapes() {}

    static final Chapter CHAPTER = new Chapter("2.4", "Escapes and references");

    private static final Name X = name("x");
    private static final Name NAME = name("name");
    private static final Name DIGITS = name("digits");

    public static final Table.Words ENTITIES = CHAPTER.table(new Table.Words(
            "ENTITIES",
            "HTML's entity names, without `&` and `;`, and their characters.",
            Escapes::entityNames,
            name -> Optional.of(Entities.getByName(name)).filter(characters -> !characters.isEmpty())));

    /** jsoup has the names, but no method that lists them. */
    private static List<String> entityNames() {
        try {
            return List.of((String[]) FieldUtils.readField(Entities.EscapeMode.extended, "nameKeys", true));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    public static final Ref BACKSLASH =
            CHAPTER.rule("escape.backslash", """
            A backslash before ASCII punctuation stands for that character. Before anything else it is a backslash.""").is(() -> sequence(literal("\\"), bind(X, PUNCTUATION), emit(X)));

    public static final Ref NAMED = CHAPTER.rule("reference.named", """
            An ampersand, one of HTML's entity names and a semicolon stand for that entity's characters.""")
            .cites("2.5 entity references")
            .is(() -> sequence(
                    literal("&"),
                    bind(NAME, oneOrMore(ALPHANUMERIC)),
                    literal(";"),
                    test(new Value.Member(NAME, ENTITIES.name())),
                    emit(new Value.Lookup(ENTITIES.name(), NAME))));

    public static final Ref NUMERIC = CHAPTER.rule("reference.numeric", """
            `&#`, then up to seven decimal digits or `x` and up to six hexadecimal ones, then a semicolon, stand for
            that code point. Zero, a surrogate or a number past Unicode gives U+FFFD.""")
            .cites("2.5 decimal numeric character references", "2.5 hexadecimal numeric character references")
            .is(() -> firstOf(
                    sequence(
                            literal("&#"),
                            bind(DIGITS, between(1, 7, DIGIT)),
                            literal(";"),
                            emit(new Value.CodePoint(DIGITS, 10))),
                    sequence(
                            anyCase("&#x"),
                            bind(DIGITS, between(1, 6, among("0-9A-Fa-f"))),
                            literal(";"),
                            emit(new Value.CodePoint(DIGITS, 16)))));

    public static final Ref DECODING =
            CHAPTER.rule("string.decoding", """
            In a destination, a title or an info string, escapes and references are decoded in one pass from left to
            right, so what one of them gives never starts another.""").cites("2.5").is(() -> firstOf(BACKSLASH, NAMED, NUMERIC));

    public static final Ref CHARACTER = CHAPTER.helper(
                    "string.character", "One character of such a string, however it is written.")
            .cites("2.5")
            .is(() -> firstOf(DECODING, keep(except("\n"))));
}
