package dev.twinmark.internal.commonmark;

import dev.twinmark.internal.Options;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.commonmark.Piece.Edge;
import dev.twinmark.internal.commonmark.Piece.Kind;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.Entities;
import dev.twinmark.internal.lexical.EntityNames;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes what touches the end of a bare web address. The address runs to the next space and then sheds punctuation and
 * named references, so that trail can hold nothing else: no backslash and no numeric reference. A {@code *} or
 * {@code _} in it is bare, or else a named reference.
 */
final class Trails {
    private final List<Piece> pieces;
    private final Options options;
    private final boolean bare;
    private final List<Piece> result = new ArrayList<>();
    /** Whether the last address would keep a closing parenthesis. */
    private boolean parenthesisOpen;

    private Trails(List<Piece> pieces, Options options, boolean bare) {
        this.bare = bare;
        this.pieces = pieces;
        this.options = options;
    }

    /** The pieces with each trail turned into markup, and the closers' indexes brought up to date. */
    static List<Piece> fix(List<Piece> pieces, Options options, boolean bare) {
        if (pieces.stream().noneMatch(piece -> piece.kind == Kind.WEB_ADDRESS)) {
            return pieces;
        }
        Trails trails = new Trails(pieces, options, bare);
        int[] newIndex = new int[pieces.size()];
        int address = -1;
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            newIndex[i] = trails.result.size();
            if (piece.kind == Kind.CLOSER) {
                piece.opener = newIndex[piece.opener];
            }
            if (address >= 0 && piece.kind == Kind.TEXT) {
                address = trails.split(i, address) ? address : -1;
                continue;
            }
            if (address >= 0 && !piece.isDelimiter() && piece.kind != Kind.BREAK && !piece.text.startsWith("<")) {
                trails.bracket(address);
            }
            if (piece.kind == Kind.WEB_ADDRESS) {
                trails.parenthesisOpen = piece.text
                                .chars()
                                .map(c -> c == '(' ? 1 : c == ')' ? -1 : 0)
                                .sum()
                        > 0;
            }
            trails.result.add(piece);
            address = piece.kind == Kind.WEB_ADDRESS ? newIndex[i] : piece.isDelimiter() ? address : -1;
        }
        return trails.result;
    }

    /** Whether a delimiter character stands in or straight after an address, where it can move the address's end. */
    static boolean meetDelimiters(List<Piece> pieces) {
        for (int i = 0; i < pieces.size(); i++) {
            if (pieces.get(i).kind == Kind.WEB_ADDRESS) {
                Piece next = pieces.get(Math.min(i + 1, pieces.size() - 1));
                boolean afterNext = next.kind == Kind.MARKUP
                        && i + 2 < pieces.size()
                        && pieces.get(i + 2).isDelimiter();
                if (afterNext
                        || next.isDelimiter()
                        || next.inTrail
                        || Strings.containsAny(pieces.get(i).text, "*_~=+")
                        || (next.kind == Kind.MARKUP && Strings.containsAny(next.text, "*_~"))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Adds a text as its trail and the rest, and returns whether the trail goes on past it. */
    private boolean split(int index, int address) {
        Piece piece = pieces.get(index);
        String text = piece.text;
        StringBuilder trail = new StringBuilder();
        int end = lengthOfRun(pieces.get(index - 1), text);
        int run = end;
        while (end < text.length() && !endsTrail(index, end)) {
            int next = append(trail, text, end);
            if (next < 0) {
                bracket(address);
                result.add(piece);
                return false;
            }
            end = next;
        }
        boolean angle = text.startsWith("<", end);
        if (angle) {
            trail.append(text.charAt(end++));
        }
        if (run > 0) {
            Piece delimiters = new Piece(Kind.TEXT, text.substring(0, run));
            delimiters.inTrail = true;
            delimiters.bareInTrail = bare;
            result.add(delimiters);
        }
        if (end > run) {
            result.add(new Piece(Kind.MARKUP, trail.toString()));
        }
        if (end < text.length()) {
            Piece rest = new Piece(Kind.TEXT, text.substring(end));
            boolean startsTag = Ascii.isLetter(text.charAt(end)) || "/?!".indexOf(text.charAt(end)) >= 0;
            rest.first = !angle ? Edge.ITSELF : startsTag ? Edge.REFERENCE : Edge.FREE;
            rest.hazards = piece.hazards;
            result.add(rest);
        }
        return end == text.length() && !angle;
    }

    /** How many characters of a text could lengthen the closer before it. They are left for {@link Delimiters}. */
    private static int lengthOfRun(Piece before, String text) {
        char character = before.text.charAt(0);
        int length = 0;
        while (before.kind == Kind.CLOSER
                && Piece.lengthensRuns(character)
                && length < text.length()
                && text.charAt(length) == character) {
            length++;
        }
        return length;
    }

    private boolean endsTrail(int index, int offset) {
        String text = pieces.get(index).text;
        Kind next = index + 1 < pieces.size() ? pieces.get(index + 1).kind : Kind.BREAK;
        boolean wouldBeLost = offset == text.length() - 1 && (next == Kind.BREAK || next == Kind.CLOSER);
        char c = text.charAt(offset);
        return c == ' ' || c == '<' || (c == '\t' && !wouldBeLost);
    }

    /** Appends what stands at an offset and returns the offset after it, or -1 if no trail can hold it. */
    private int append(StringBuilder trail, String text, int offset) {
        int c = text.codePointAt(offset);
        int end = offset + Character.charCount(c);
        int unknownName = c == '&' ? unknownReferenceEnd(text, offset) : -1;
        if (unknownName >= 0 || isShed(text, offset)) {
            trail.append(text, offset, Math.max(end, unknownName));
            return Math.max(end, unknownName);
        }
        int pairEnd = end < text.length() ? text.offsetByCodePoints(end, 1) : end;
        String name = EntityNames.of(text.substring(offset, pairEnd));
        if (name != null) {
            end = pairEnd;
        } else {
            name = EntityNames.of(text.substring(offset, end));
        }
        trail.append('&').append(name).append(';');
        return name == null ? -1 : end;
    }

    private static int unknownReferenceEnd(String text, int ampersand) {
        int end = ampersand + 1;
        while (end < text.length() && Ascii.isAlphanumeric(text.charAt(end))) {
            end++;
        }
        boolean shaped = end > ampersand + 1 && text.startsWith(";", end);
        return shaped && Entities.lookup(text.substring(ampersand + 1, end)) == null ? end + 1 : -1;
    }

    /** Whether a character can stand as itself.  */
    private boolean isShed(String text, int offset) {
        return switch (text.charAt(offset)) {
            case '?', '!', ',', ':', '~' -> true;
            case '*', '_' -> bare;
            case '.' -> !(options.smart() && text.startsWith("...", offset));
            case '\'', '"' -> !options.smart();
            case ';' -> offset > 0;
            case ')' -> !parenthesisOpen;
            default -> false;
        };
    }

    /** Gives up the bare form, for an address that a transformation has put next to something it would swallow. */
    private void bracket(int address) {
        String text = result.get(address).text;
        result.set(
                address,
                new Piece(Kind.MARKUP, MarkdownEscapes.autolink(text.startsWith("www.") ? "http://" + text : text)));
        result.get(address).doubtful = true;
    }
}
