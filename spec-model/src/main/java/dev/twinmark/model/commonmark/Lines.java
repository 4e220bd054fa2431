package dev.twinmark.model.commonmark;

import static dev.twinmark.model.grammar.Combinators.*;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterCategory;
import com.ibm.icu.lang.UProperty;
import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Table;

/** Sections 2.1, 2.2 and 4.9: characters, and the parts of a line. */
public final class Lines {
    private Lines() {}

    static final Chapter CHAPTER = new Chapter("2.1", "Characters and lines");

    public static final Table.Characters WHITE = CHAPTER.table(new Table.Characters(
            "WHITE",
            "Unicode whitespace: the general category Zs, tab, LF, form feed and CR.",
            character -> "\t\n\f\r".indexOf(character) >= 0
                    || UCharacter.getType(character) == UCharacterCategory.SPACE_SEPARATOR));

    public static final Table.Characters PUNCT = CHAPTER.table(new Table.Characters(
            "PUNCT",
            "Unicode punctuation: the general categories P and S.",
            character ->
                    (UCharacter.getIntPropertyValue(character, UProperty.GENERAL_CATEGORY_MASK) & Lines.P_AND_S) != 0));

    private static final int P_AND_S = UCharacter.getPropertyValueEnum(UProperty.GENERAL_CATEGORY_MASK, "P")
            | UCharacter.getPropertyValueEnum(UProperty.GENERAL_CATEGORY_MASK, "S");

    public static final Ref SPACE =
            CHAPTER.helper("space", """
            One column of spacing: a space, a tab, or the filler that follows a tab up to its tab stop.""").cites("space", "tab", "2.2").is(() -> among(" \t\0"));

    public static final Ref EOL =
            CHAPTER.helper("eol", "A line ending.").cites("line ending").is(() -> literal("\n"));

    public static final Ref LETTER =
            CHAPTER.helper("letter", "An ASCII letter.").is(() -> among("A-Za-z"));

    public static final Ref DIGIT = CHAPTER.helper("digit", "An ASCII digit.").is(() -> among("0-9"));

    public static final Ref ALPHANUMERIC =
            CHAPTER.helper("alphanumeric", "An ASCII letter or digit.").is(() -> among("A-Za-z0-9"));

    public static final Ref PUNCTUATION = CHAPTER.helper("punctuation", "An ASCII punctuation character.")
            .cites("ASCII punctuation character")
            .is(() -> among("!-/:-@[-`{-~"));

    public static final Ref NEVER =
            CHAPTER.helper("never", "Nothing matches this.").is(() -> not(NOTHING));

    public static final Ref INDENT =
            CHAPTER.helper("indent", "Up to three columns of indentation.").is(() -> between(0, 3, SPACE));

    public static final Ref REST = CHAPTER.helper("rest", "The rest of the line, without its ending.")
            .cites("line")
            .is(() -> many(except("\n")));

    public static final Ref WORD = CHAPTER.helper("word", "Characters up to the next spacing or line ending.")
            .is(() -> oneOrMore(except(" \t\0\n")));

    public static final Ref LINE_END = CHAPTER.helper(
                    "line.end", "Nothing more on this line but spacing, and the line ending.")
            .is(() -> sequence(many(SPACE), EOL));

    public static final Ref BLANK = CHAPTER.rule("line.blank", "A blank line holds nothing but spaces and tabs.")
            .cites("4.9", "2.1 blank line")
            .is(() -> LINE_END);

    public static final Ref LINE_TEXT = CHAPTER.helper(
                    "line.text", "The words of a line, and the spacing between them.")
            .is(() -> keep(WORD, many(oneOrMore(SPACE), WORD)));

    public static final Ref LITERAL_LINE = CHAPTER.helper(
                    "line.literal", "The rest of the line, as content of code or HTML.")
            .is(() -> sequence(node("Line", optional(Lines.SPLIT_TAB), keep(REST)), EOL));

    public static final Ref SPLIT_TAB =
            CHAPTER.rule("line.split-tab", """
            In indentation a tab reaches to the next multiple of four columns. If structure takes only some of its
            columns, the others are spaces.""").cites("2.2").is(() -> oneOrMore(literal("\0"), emit(" ")));
}
