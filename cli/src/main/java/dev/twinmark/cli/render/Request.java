package dev.twinmark.cli.render;

import dev.twinmark.LimitExceededException.Limit;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.Failures;
import java.util.BitSet;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a line is one JSON object, and keeps nothing of it but the member {@code markdown}. Jackson would hold
 * each name and number whole, and an object for each level of nesting, so one ignored member could use up the heap.
 */
final class Request {
    private static final String WANTED = "markdown";

    private final RequestLines line;
    private final long maxBytes;

    private Request(RequestLines line, long maxBytes) {
        this.line = line;
        this.maxBytes = maxBytes;
    }

    /**
     * Reads to the end of the line, whatever is wrong with it.
     *
     * @throws CommandException if the line is no request, or its document has more than {@code maxBytes} as UTF-8
     */
    static String markdownOf(RequestLines line, long maxBytes) {
        try {
            return new Request(line, maxBytes).read();
        } finally {
            line.skipRest();
        }
    }

    private String read() {
        // Files that were joined with cat have a byte order mark at the start of each.
        accept("\uFEFF");
        skipSpace();
        if (line.peek() != '{') {
            if (line.peek() != RequestLines.END) {
                skipValue();
            }
            throw fault("is no JSON object");
        }
        line.take();
        String markdown = null;
        if (!token("}")) {
            do {
                boolean wanted = WANTED.equals(name());
                if (wanted && token("\"")) {
                    markdown = document();
                } else {
                    skipValue();
                }
            } while (token(","));
            require(token("}"));
        }
        skipSpace();
        if (line.peek() != RequestLines.END) {
            skipValue();
            throw fault("has more than one JSON value (only LF ends a line)");
        }
        if (markdown == null || line.hadInvalidBytes()) {
            throw fault("has no string named \"markdown\"");
        }
        return markdown;
    }

    private String document() {
        String markdown = string(maxBytes);
        if (markdown == null) {
            throw new CommandException("input line " + line.number() + ": " + Failures.limit(Limit.INPUT, maxBytes));
        }
        return markdown;
    }

    /** Reads a member's name and its colon. A name longer than the wanted one is null. */
    private @Nullable String name() {
        require(token("\""));
        String name = string(WANTED.length());
        require(token(":"));
        return name;
    }

    private void skipValue() {
        BitSet isObject = new BitSet();
        int depth = 0;
        while (true) {
            skipSpace();
            boolean object = line.peek() == '{';
            if (!accept("{[")) {
                skipScalar();
            } else if (!token(object ? "}" : "]")) {
                require(depth < Integer.MAX_VALUE);
                isObject.set(++depth, object);
                if (object) {
                    name();
                }
                continue;
            }
            for (; depth > 0 && !token(","); depth--) {
                require(token(isObject.get(depth) ? "}" : "]"));
            }
            if (depth == 0) {
                return;
            }
            if (isObject.get(depth)) {
                name();
            }
        }
    }

    private void skipScalar() {
        switch (line.peek()) {
            case '"' -> {
                line.take();
                string(0);
            }
            case 't' -> skipWord("true");
            case 'f' -> skipWord("false");
            case 'n' -> skipWord("null");
            default -> skipNumber();
        }
    }

    private void skipWord(String word) {
        word.chars().forEach(letter -> require(accept(Character.toString(letter))));
    }

    private void skipNumber() {
        accept("-");
        if (!accept("0")) {
            skipDigits();
        }
        if (accept(".")) {
            skipDigits();
        }
        if (accept("eE")) {
            accept("+-");
            skipDigits();
        }
    }

    private void skipDigits() {
        do {
            require(accept("0123456789"));
        } while (line.peek() >= '0' && line.peek() <= '9');
    }

    /** Reads the rest of a string. It is null if it has more than this many bytes as UTF-8. */
    private @Nullable String string(long most) {
        StringBuilder text = new StringBuilder();
        long bytes = 0;
        while (line.peek() != '"') {
            require(line.peek() >= ' ');
            char c = line.take();
            c = c == '\\' ? escaped() : c;
            bytes += c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
            if (bytes <= most) {
                text.append(c);
            }
        }
        line.take();
        return bytes <= most ? text.toString() : null;
    }

    private char escaped() {
        if (accept("u")) {
            int value = 0;
            for (int i = 0; i < 4; i++) {
                require(HexFormat.isHexDigit(line.peek()));
                value = value << 4 | HexFormat.fromHexDigit(line.take());
            }
            return (char) value;
        }
        int kind = "\"\\/bfnrt".indexOf(line.peek());
        require(kind >= 0);
        line.take();
        return "\"\\/\b\f\n\r\t".charAt(kind);
    }

    private void skipSpace() {
        while (line.peek() == ' ' || line.peek() == '\t' || line.peek() == '\r') {
            line.take();
        }
    }

    private boolean token(String character) {
        skipSpace();
        return accept(character);
    }

    /** Takes the next character if it is one of these. */
    private boolean accept(String characters) {
        boolean found = characters.indexOf(line.peek()) >= 0;
        if (found) {
            line.take();
        }
        return found;
    }

    private void require(boolean valid) {
        if (!valid) {
            long column = line.column();
            line.skipRest();
            throw fault("is not valid JSON"
                    + (line.hadNul()
                            ? " (it has NUL bytes; if it is UTF-16, say so with --encoding)"
                            : " at column " + column));
        }
    }

    /** Invalid bytes anywhere in the line are the likelier cause of any fault. */
    private CommandException fault(String what) {
        line.skipRest();
        return new CommandException("input line " + line.number() + " "
                + (line.hadInvalidBytes()
                        ? "has invalid bytes. If it is not UTF-8, name its encoding with --encoding; or replace such"
                                + " bytes with --validate-utf8."
                        : what + ": expected {\"markdown\": \"...\"}"));
    }
}
