package dev.twinmark.explain.internal;

import dev.twinmark.explain.Advice;
import dev.twinmark.explain.Location;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A JSON object that is being written. */
public final class Json {
    private final StringBuilder members = new StringBuilder();

    private Json() {}

    public static Json object() {
        return new Json();
    }

    public static Json of(Location at) {
        return object().with("start", at.start())
                .with("end", at.end())
                .with("line", at.line())
                .with("column", at.column())
                .with("endLine", at.endLine())
                .with("endColumn", at.endColumn());
    }

    public static Json of(Advice advice) {
        return object().with("description", advice.description())
                .with(
                        "edits",
                        advice.edits(),
                        edit -> object().with("start", edit.start())
                                .with("end", edit.end())
                                .with("replacement", edit.replacement()));
    }

    /** Adds a string, a number, a boolean, another object, or null. */
    public Json with(String name, @Nullable Object value) {
        return member(name, written(value));
    }

    /** Adds an array. */
    public <T> Json with(String name, List<T> values, Function<T, Object> form) {
        return member(name, values.stream().map(form).map(Json::written).collect(Collectors.joining(",", "[", "]")));
    }

    /** Adds the members of an object that has been written already. */
    public Json withMembersOf(String object) {
        members.append(members.isEmpty() ? "" : ",").append(object, 1, object.length() - 1);
        return this;
    }

    /** The object so far, and the name of a member whose value the caller writes before it closes the object. */
    public String upTo(String name) {
        return "{" + member(name, "").members;
    }

    private Json member(String name, String value) {
        members.append(members.isEmpty() ? "" : ",")
                .append(quoted(name))
                .append(':')
                .append(value);
        return this;
    }

    private static String written(@Nullable Object value) {
        return value instanceof String text ? quoted(text) : String.valueOf(value);
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(character -> {
            if (character == '"' || character == '\\') {
                quoted.append('\\').append((char) character);
            } else if (character == '\n') {
                quoted.append("\\n");
            } else if (Character.isISOControl(character) || Character.getType(character) == Character.SURROGATE) {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", character));
            } else {
                quoted.appendCodePoint(character);
            }
        });
        return quoted.append('"').toString();
    }

    @Override
    public String toString() {
        return "{" + members + "}";
    }
}
