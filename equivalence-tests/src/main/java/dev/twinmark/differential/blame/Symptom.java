package dev.twinmark.differential.blame;

import static java.util.stream.Collectors.joining;

import dev.twinmark.differential.html.Difference;
import dev.twinmark.differential.html.Token;
import dev.twinmark.differential.html.Token.Attribute;
import dev.twinmark.equivalence.Visible;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * What each side has where the two part. Where one side's text merely stops earlier, what counts is the tag that stops
 * it.
 *
 * @param spacing if the two differ in nothing but spaces, tabs and line endings: how, and between what
 */
record Symptom(Token expected, Token actual, Optional<String> spacing) {
    private static final String SPACING = " \t\n";

    static Symptom of(Difference difference) {
        int shared = difference.sharedText();
        return new Symptom(
                after(shared, difference.expected(), difference.index()),
                after(shared, difference.actual(), difference.index()),
                spacing(spelled(difference.expected()), spelled(difference.actual())));
    }

    private static Token after(int shared, List<Token> tokens, int index) {
        Token token = tokens.get(index);
        if (shared == 0) {
            return token;
        }
        String rest = token.value().substring(shared);
        return rest.isEmpty() ? tokens.get(index + 1) : new Token(Token.Type.TEXT, rest, List.of(), token.offset());
    }

    private static String spelled(List<Token> tokens) {
        return tokens.stream()
                .map(token -> token.type() == Token.Type.TEXT
                        ? token.value()
                        : "<" + token.type() + token.value() + token.attributes() + ">")
                .collect(joining());
    }

    private static Optional<String> spacing(String expected, String actual) {
        int at = StringUtils.indexOfDifference(expected, actual);
        if (at < 0
                || !StringUtils.replaceChars(expected, SPACING, "")
                        .equals(StringUtils.replaceChars(actual, SPACING, ""))) {
            return Optional.empty();
        }
        String before = expected.substring(0, at);
        String place = before.endsWith("\n") || before.endsWith("<OPENpre[]><OPENcode[]>")
                ? "at the start of a line"
                : "in a line";
        return Optional.of(spacingAt(actual, at) + " for " + spacingAt(expected, at) + " " + place);
    }

    private static String spacingAt(String text, int at) {
        return at < text.length() && SPACING.indexOf(text.charAt(at)) >= 0
                ? Visible.character(text.charAt(at))
                : "none";
    }

    /** Where that is in the expected HTML. */
    int offset(Difference difference, String html) {
        return expected.type() == Token.Type.TEXT ? difference.expectedOffset(html) : expected.offset();
    }

    /** The first attribute that differs, if both sides open the same element. */
    Optional<String> attribute() {
        if (expected.type() != Token.Type.OPEN
                || actual.type() != Token.Type.OPEN
                || !expected.value().equals(actual.value())) {
            return Optional.empty();
        }
        return Stream.concat(expected.attributes().stream(), actual.attributes().stream())
                .filter(one -> !expected.attributes().contains(one)
                        || !actual.attributes().contains(one))
                .map(Attribute::name)
                .findFirst();
    }

    /** The symptom without the document's own words, such as {@code <em> for text} or {@code <a> title}. */
    String shape() {
        return spacing.map(how -> "whitespace: " + how)
                .or(() -> attribute().map(name -> shape(expected) + " " + name))
                .orElseGet(() -> shape(actual) + " for " + shape(expected));
    }

    private static String shape(Token token) {
        String name = token.value().replaceFirst("^h\\d+$", "h").replaceFirst("^strong$", "em");
        return switch (token.type()) {
            case OPEN -> "<" + name + ">";
            case CLOSE -> name.matches("p|li|blockquote") ? "the end of a block" : "</" + name + ">";
            case TEXT -> "text";
            case BRACKET -> "markup";
            case END -> "end";
        };
    }
}
