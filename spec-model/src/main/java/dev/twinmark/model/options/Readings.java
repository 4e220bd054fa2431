package dev.twinmark.model.options;

import java.util.List;

/** One value for each of the six switches. The first constant of each enum is CommonMark 0.31.2. */
public record Readings(
        SetextLines setextLines,
        SetextPrecedence setextPrecedence,
        int underlineMin,
        BreakInterrupts breakInterrupts,
        DefinitionTitle definitionTitle,
        TitleBackslash titleBackslash) {

    public enum SetextLines {
        PARAGRAPH,
        SINGLE,
        LAST
    }

    public enum SetextPrecedence {
        BLOCKS,
        IN_ITEM,
        NUMBERED,
        ANY
    }

    public enum BreakInterrupts {
        YES,
        NO
    }

    public enum DefinitionTitle {
        PARAGRAPH,
        ABSORB,
        ABSORB_BLANK
    }

    public enum TitleBackslash {
        LITERAL,
        DROPPED
    }

    private enum Switch {
        SETEXT_LINES,
        SETEXT_PRECEDENCE,
        UNDERLINE_MIN,
        BREAK_INTERRUPTS,
        DEFINITION_TITLE,
        TITLE_BACKSLASH
    }

    public static final Readings STANDARD = new Readings(
            SetextLines.PARAGRAPH,
            SetextPrecedence.BLOCKS,
            1,
            BreakInterrupts.YES,
            DefinitionTitle.PARAGRAPH,
            TitleBackslash.LITERAL);

    public Readings {
        if (underlineMin < 1) {
            throw notPositive(String.valueOf(underlineMin));
        }
    }

    /**
     * These readings with one switch changed.
     *
     * @throws IllegalArgumentException if the name or the value is unknown; the message lists the valid ones
     */
    public Readings with(String name, String value) {
        Switch changed = Names.find("reading", name, Switch.values());
        String what = "value of " + name;
        return new Readings(
                changed == Switch.SETEXT_LINES ? Names.find(what, value, SetextLines.values()) : setextLines,
                changed == Switch.SETEXT_PRECEDENCE
                        ? Names.find(what, value, SetextPrecedence.values())
                        : setextPrecedence,
                changed == Switch.UNDERLINE_MIN ? number(value) : underlineMin,
                changed == Switch.BREAK_INTERRUPTS
                        ? Names.find(what, value, BreakInterrupts.values())
                        : breakInterrupts,
                changed == Switch.DEFINITION_TITLE
                        ? Names.find(what, value, DefinitionTitle.values())
                        : definitionTitle,
                changed == Switch.TITLE_BACKSLASH ? Names.find(what, value, TitleBackslash.values()) : titleBackslash);
    }

    /** All six switches, each as {@code NAME=VALUE}. */
    public List<String> settings() {
        return List.of(
                "setext-lines=" + Names.of(setextLines),
                "setext-precedence=" + Names.of(setextPrecedence),
                "underline-min=" + underlineMin,
                "break-interrupts=" + Names.of(breakInterrupts),
                "definition-title=" + Names.of(definitionTitle),
                "title-backslash=" + Names.of(titleBackslash));
    }

    private static int number(String value) {
        try {
            return Integer.parseInt(value);
        } catch (NumberFormatException e) {
            throw notPositive(value);
        }
    }

    private static IllegalArgumentException notPositive(String value) {
        return Names.unknown("value of underline-min", value, "a number from 1 to " + Integer.MAX_VALUE);
    }
}
