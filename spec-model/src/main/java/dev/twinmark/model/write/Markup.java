package dev.twinmark.model.write;

import java.util.Locale;

/** A string of tags and text that is being written. */
final class Markup {
    private final StringBuilder out = new StringBuilder();

    Markup raw(String markup) {
        out.append(markup);
        return this;
    }

    Markup text(String text) {
        return raw(escaped(text));
    }

    /** Starts a new line, unless nothing has been written on this one. */
    Markup freshLine() {
        return out.isEmpty() || out.charAt(out.length() - 1) == '\n' ? this : raw("\n");
    }

    int length() {
        return out.length();
    }

    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    static String attribute(String name, String value) {
        return " " + name + "=\"" + escaped(value) + "\"";
    }

    static String attributeUnlessEmpty(String name, String value) {
        return value.isEmpty() ? "" : attribute(name, value);
    }

    static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
