package dev.twinmark.equivalence.generate;

import dev.twinmark.equivalence.Syntax;
import java.util.List;

/** Small edits of a text: splices, cuts, indentation, containers and stray characters. */
final class Mutations {
    private final Dice dice;
    private final Characters characters;
    private final Soup soup;

    Mutations(Dice dice, List<Syntax> syntax) {
        this.dice = dice;
        this.characters = new Characters(dice);
        this.soup = new Soup(dice, syntax);
    }

    String of(List<String> examples) {
        String text = withoutLastLineEnding(dice.oneOf(examples));
        for (int left = dice.between(1, 3); left > 0; left--) {
            text = mutate(text, withoutLastLineEnding(dice.oneOf(examples)));
        }
        return text;
    }

    /** One character or token added, dropped or changed, or the rest cut off: a near miss of whatever was there. */
    String slip(String text) {
        int at = position(text);
        int next = at < text.length() ? text.offsetByCodePoints(at, 1) : at;
        String before = text.substring(0, at);
        return switch (dice.below(7)) {
            case 0 -> before + text.substring(next);
            case 1 -> text.substring(0, next) + text.substring(at);
            case 2 -> before + characters.unusual() + text.substring(next);
            case 3 -> before + characters.unusual() + text.substring(at);
            case 4 -> before + dice.oneOf(" ", "\t", "\n") + text.substring(at);
            case 5 -> before + soup.token() + text.substring(at);
            default -> before;
        };
    }

    /** An offset that splits no surrogate pair. */
    int position(String text) {
        int at = dice.below(text.length() + 1);
        return at > 0 && at < text.length() && Character.isLowSurrogate(text.charAt(at)) ? at - 1 : at;
    }

    private String mutate(String text, String other) {
        int at = position(text);
        return switch (dice.below(10)) {
            case 0 -> text.substring(0, at) + other.substring(position(other));
            case 1 -> text.substring(0, at) + other + text.substring(at);
            case 2 -> text + dice.oneOf("\n", "\n\n", " ", "") + other;
            case 3 -> {
                String rest = text.substring(at);
                yield text.substring(0, at) + rest.substring(position(rest));
            }
            case 4 -> {
                String indentation = dice.oneOf(" ", "  ", "   ", "    ", "\t");
                yield new Lines(dice).prefixed(indentation, indentation, text);
            }
            case 5, 6 -> new Lines(dice).nested(2, text);
            case 7 -> editLine(text);
            default -> slip(text);
        };
    }

    private String editLine(String text) {
        List<String> lines = Lines.of(text);
        int at = dice.below(lines.size());
        switch (dice.below(4)) {
            case 0 -> lines.remove(at);
            case 1 -> lines.add(at, dice.oneOf(lines));
            case 2 -> lines.add(at, soup.line());
            default -> lines.set(at, dice.oneOf(" ", "  ", "    ", "\t", "> ", "- ") + lines.get(at));
        }
        return String.join("\n", lines);
    }

    private static String withoutLastLineEnding(String text) {
        return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    }
}
