package dev.twinmark.cli.options;

import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.Spelling;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** The values of {@code --to}. */
public enum Format {
    HTML,
    XML,
    COMMONMARK,
    JSON,
    TEXT;

    private static final List<String> NAMES = List.of("html", "xml", "commonmark", "json", "text");

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return NAMES.iterator();
        }
    }

    static Format named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "html" -> HTML;
            case "xml" -> XML;
            case "commonmark" -> COMMONMARK;
            case "json" -> JSON;
            // cmark-gfm says plaintext.
            case "text", "plaintext" -> TEXT;
            case "man", "latex" ->
                throw new CommandException("-t " + name + ": Twinmark has no writers for print. Pipe its HTML into:"
                        + " pandoc -f html -t " + name);
            default -> throw new CommandException(Spelling.unknown("format", name, NAMES));
        };
    }
}
