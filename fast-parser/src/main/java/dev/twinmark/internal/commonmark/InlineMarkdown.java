package dev.twinmark.internal.commonmark;

import dev.twinmark.Node;
import dev.twinmark.SoftBreakMode;
import dev.twinmark.internal.Options;
import dev.twinmark.internal.commonmark.Piece.Edge;
import dev.twinmark.internal.commonmark.Piece.Kind;
import dev.twinmark.internal.lexical.Ascii;
import java.util.List;

/** Writes the inlines of one block, escaping what would otherwise be read as markup. */
public final class InlineMarkdown {
    /** Where the inlines stand. */
    public enum Place {
        PARAGRAPH,
        /** A paragraph on the line after a definition, which could pass for its title. */
        AFTER_DEFINITION,
        ATX_HEADING,
        HEADER_CELL,
        BODY_CELL;

        boolean oneLine() {
            return this != PARAGRAPH && this != AFTER_DEFINITION;
        }

        boolean inCell() {
            return this == HEADER_CELL || this == BODY_CELL;
        }
    }

    /** Unless it is sure, only the parser can tell whether it is right. */
    private record Spelling(String text, boolean sure) {}

    /** A line indented so far can only continue a paragraph. */
    static final String CONTINUATION = "    ";

    private static final Piece LINE_END = new Piece(Kind.BREAK, "\n");

    private final Options options;
    private final Context context;
    /** The characters that are escaped wherever they stand. */
    private final String special;

    InlineMarkdown(Context context) {
        this.context = context;
        this.options = context.options();
        StringBuilder characters = new StringBuilder("\\`*[]<");
        characters.append(options.strikethrough() ? "~" : "").append(options.math() ? "$" : "");
        characters.append(options.smart() ? "'\"" : "");
        for (Options.Trigger trigger : options.inlineSyntaxes()) {
            characters.append(Ascii.isPunctuation(trigger.character()) ? trigger.character() : "");
        }
        options.delimiterSyntaxes().forEach(run -> characters.append(run.character()));
        this.special = characters.toString();
    }

    /** The Markdown of a block's inlines, with LF between its lines. */
    String write(Node block, Place place) {
        if (block.childCount() == 0) {
            return "";
        }
        String kept = context.kept().apply(block);
        if (kept != null && fits(kept, place)) {
            return kept;
        }
        Spelling plain = spell(block, place, /* bareTrails= */ true);
        if (plain.sure || InlineProbe.reads(plain.text, block, context)) {
            return inPlace(plain.text, place);
        }
        Spelling encoded = spell(block, place, /* bareTrails= */ false);
        if (InlineProbe.reads(encoded.text, block, context)) {
            return inPlace(encoded.text, place);
        }
        // The searches have a budget, but a parsed block is known to have one spelling.
        String source =
                context.softBreak() == SoftBreakMode.NEWLINE ? context.source().apply(block) : null;
        if (source != null && fits(source, place)) {
            for (String spelling : List.of(source, continued(source))) {
                if (InlineProbe.reads(place.inCell() ? spelling.replace("\\|", "|") : spelling, block, context)) {
                    return spelling;
                }
            }
        }
        return inPlace(encoded.text, place);
    }

    private static boolean fits(String source, Place place) {
        return !place.oneLine() || source.indexOf('\n') < 0;
    }

    private static String inPlace(String text, Place place) {
        return place.inCell() ? text.replace("|", "\\|") : text;
    }

    private Spelling spell(Node block, Place place, boolean bareTrails) {
        // Only one list of pieces is alive at a time: it is several times the size of the tree.
        List<Piece> pieces = pieces(block, place, /* ownDelimiters= */ true, bareTrails);
        boolean settled = EmphasisMarkers.settle(pieces, options);
        if (!settled) {
            pieces.clear();
            pieces = pieces(block, place, /* ownDelimiters= */ false, bareTrails);
            if (!EmphasisMarkers.settle(pieces, options)) {
                pieces.clear();
                pieces = pieces(block, place, /* ownDelimiters= */ true, bareTrails);
                EmphasisMarkers.settle(pieces, options);
            }
        }
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            if (piece.kind == Kind.TEXT || piece.kind == Kind.EMAIL) {
                text(out, pieces, i, place);
            } else if (piece.kind == Kind.BREAK || piece.kind == Kind.BACKSLASH_BREAK) {
                out.append(piece.text).append(at(pieces, i + 1).kind == Kind.BLOCK_LIKE ? CONTINUATION : "");
            } else {
                out.append(place.oneLine() ? piece.text.replace('\n', ' ') : continued(piece.text));
            }
        }
        return new Spelling(
                out.toString(),
                settled
                        && !Trails.meetDelimiters(pieces)
                        && !EmphasisMarkers.mayFlankMore(pieces, options)
                        && pieces.stream().noneMatch(piece -> piece.doubtful));
    }

    /** A range of a text, escaped as far as the text alone shows a need. */
    String escape(String text, int from, int to, boolean startsLine, boolean inLink, Place place) {
        Piece piece = new Piece(Kind.TEXT, text);
        piece.inLink = inLink;
        int blockMarker = startsLine && !place.oneLine() ? blockMarker(text, /* afterDefinition= */ false) : -1;
        StringBuilder out = new StringBuilder();
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\r') {
                MarkdownEscapes.reference(out, c);
            } else {
                boolean escaped = i == blockMarker || isMarkup(piece, i) || (c == '|' && place == Place.BODY_CELL);
                append(out, c, escaped, inLink);
            }
        }
        return out.toString();
    }

    /** Under {@code latex-math}, no escape may end a formula, or start one that a destination could end. */
    private void append(StringBuilder out, int c, boolean escaped, boolean inLink) {
        if (options.latexMath() && c == ']' && !inLink) {
            out.append(']');
        } else if (options.latexMath() && escaped && (c == ']' || c == '(')) {
            MarkdownEscapes.reference(out, c);
        } else {
            out.append(escaped ? "\\" : "").appendCodePoint(c);
        }
    }

    /** Markup in which nothing can be escaped, with its later lines kept from starting blocks. */
    static String continued(String markup) {
        return markup.replace("\n", "\n" + CONTINUATION);
    }

    private List<Piece> pieces(Node block, Place place, boolean ownDelimiters, boolean bareTrails) {
        List<Piece> pieces = Trails.fix(Pieces.of(block, context, place.oneLine(), ownDelimiters), options, bareTrails);
        boolean endsFormula = options.latexMath()
                && pieces.stream()
                        .anyMatch(piece ->
                                piece.kind != Kind.TEXT && piece.text.contains("\\]") && !piece.text.startsWith("\\["));
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            if (piece.kind == Kind.TEXT) {
                piece.hazards += endsFormula ? "[" : "";
                if (needsReferenceAfter(at(pieces, i - 1), piece.text, i == 1)) {
                    piece.first = Edge.REFERENCE;
                }
                // A tab before a line break is kept, but would let a tag or a label pass for all that is on its line.
                Kind before = at(pieces, i - 1).kind;
                boolean tabIsKept = i + 1 < pieces.size() && before != Kind.BLOCK_LIKE && before != Kind.LABEL;
                piece.last = edgeBefore(at(pieces, i + 1), piece.lastCodePoint(), tabIsKept);
            }
        }
        return pieces;
    }

    private static Piece at(List<Piece> pieces, int index) {
        return index >= 0 && index < pieces.size() ? pieces.get(index) : LINE_END;
    }

    @SuppressWarnings("ReferenceEquality") // LINE_END is a sentinel.
    private boolean needsReferenceAfter(Piece previous, String text, boolean previousIsFirst) {
        char c = text.charAt(0);
        boolean space = c == ' ' || c == '\t';
        return switch (previous.kind) {
            case BREAK, BACKSLASH_BREAK -> space || (previous == LINE_END && c == '\uFEFF');
            case LABEL -> space && previousIsFirst && options.tasklist() && previous.text.equalsIgnoreCase("[x]");
            case CUSTOM_START -> space;
            case MATH -> Ascii.isAlphanumeric(c);
            case EMAIL ->
                Ascii.isAlphanumeric(c)
                        || "-_@".indexOf(c) >= 0
                        || (c == '/' && previous.text.startsWith("xmpp:"))
                        || (c == '.' && text.length() > 1 && Ascii.isAlphanumeric(text.charAt(1)));
            default -> false;
        };
    }

    private static Edge edgeBefore(Piece next, int c, boolean tabIsKept) {
        if (next.kind == Kind.WEB_ADDRESS && next.text.startsWith("www.")) {
            return Edge.ITSELF;
        }
        boolean reference = switch (next.kind) {
            case BREAK -> c == ' ' || (c == '\t' && !tabIsKept);
            case MATH -> Ascii.isAlphanumeric(c);
            case CUSTOM_END -> Ascii.isSpaceOrTab(c);
            case WEB_ADDRESS -> Ascii.isLetter(c);
            case EMAIL ->
                Ascii.isAlphanumeric(c)
                        || (!Pieces.EMAIL_SCHEME.matcher(next.text).lookingAt() && ".+-_".indexOf(c) >= 0);
            default -> false;
        };
        return reference ? Edge.REFERENCE : Edge.FREE;
    }

    private void text(StringBuilder out, List<Piece> pieces, int index, Place place) {
        Piece piece = pieces.get(index);
        String text = piece.text;
        Piece previous = at(pieces, index - 1);
        boolean startsLine = (previous.kind == Kind.BREAK || previous.kind == Kind.BACKSLASH_BREAK)
                && place != Place.ATX_HEADING
                && place != Place.BODY_CELL;
        int blockMarker = startsLine ? blockMarker(text, index == 0 && place == Place.AFTER_DEFINITION) : -1;
        int end = text.length() - piece.bareTail;
        out.append(text, 0, piece.bareHead);
        int i = piece.bareHead;
        while (i < end) {
            int c = text.codePointAt(i);
            int next = i + Character.charCount(c);
            if (piece.inTrail) {
                out.append(piece.bareInTrail ? String.valueOf((char) c) : c == '*' ? "&ast;" : "&lowbar;");
            } else if (isEncoded(piece, i)
                    || piece.hazards.indexOf(c) >= 0
                    || (c == '[' && i == 0 && startsLine && options.latexMath())) {
                MarkdownEscapes.reference(out, c);
            } else {
                boolean escaped = i == blockMarker
                        || (i == 0 && previous.kind == Kind.LABEL && (c == '(' || c == ':'))
                        || (next == text.length() && joinsNext(c, at(pieces, index + 1), place))
                        || isMarkup(piece, i);
                append(out, c, escaped, piece.inLink);
            }
            i = next;
        }
        out.append(text, end, text.length());
    }

    private static boolean isEncoded(Piece piece, int index) {
        int next = index + Character.charCount(piece.text.codePointAt(index));
        return piece.edgeAt(index) == Edge.REFERENCE
                || (piece.encodeAfterHead && index == piece.bareHead)
                || (piece.encodeBeforeTail && next == piece.text.length() - piece.bareTail);
    }

    /** The index of the character that could make a line starting with this text something else, or -1. */
    private int blockMarker(String text, boolean afterDefinition) {
        for (Options.BlockTrigger trigger : options.blockSyntaxes()) {
            if (text.indexOf(trigger.character()) == 0) {
                return 0;
            }
        }
        int digits = 0;
        while (digits < text.length() && Ascii.isDigit(text.charAt(digits))) {
            digits++;
        }
        if (digits == text.length()) {
            return -1;
        }
        char c = text.charAt(digits);
        char next = digits + 1 < text.length() ? text.charAt(digits + 1) : ' ';
        boolean spaceFollows = next == ' ' || next == '\t';
        if (digits > 0) {
            return (c == '.' || c == ')') && spaceFollows ? digits : -1;
        }
        boolean marker = switch (c) {
            case '#', '>', '=', '~', '|' -> true;
            case '+' -> spaceFollows || (options.frontMatter() && text.startsWith("+++"));
            case '-', ':' -> spaceFollows || "-:|".indexOf(next) >= 0;
            case '"', '\'', '(' -> afterDefinition;
            default -> false;
        };
        return marker ? 0 : -1;
    }

    private static boolean joinsNext(int c, Piece next, Place place) {
        return (c == '!' && next.text.startsWith("["))
                || (c == ':' && next.kind == Kind.EMAIL)
                || (c == '#' && next.kind == Kind.BREAK && place == Place.ATX_HEADING);
    }

    private boolean isMarkup(Piece piece, int index) {
        String text = piece.text;
        char c = text.charAt(index);
        boolean findsAddresses = options.autolink() && !piece.inLink;
        if (piece.kind == Kind.EMAIL && (c == '@' || c == ':')) {
            return false;
        }
        return special.indexOf(c) >= 0
                || switch (c) {
                    case '_' -> !isPlainLetterOrDigit(piece, index - 1) || !isPlainLetterOrDigit(piece, index + 1);
                    case '=' -> options.mark() && mayJoinRun(text, index);
                    case '+' -> options.ins() && mayJoinRun(text, index);
                    case '&' -> MarkdownEscapes.referenceEnd(text, index) >= 0;
                    case '-' -> options.smart() && text.startsWith("-", index - 1);
                    case '.' ->
                        (options.smart() && text.startsWith("..", index - 2))
                                || (findsAddresses && text.startsWith("www", index - 3));
                    case ':' -> findsAddresses && text.startsWith("//", index + 1);
                    case '@' -> findsAddresses && !text.startsWith(" ", index - 1);
                    default -> false;
                };
    }

    private static boolean mayJoinRun(String text, int index) {
        return index == 0 || index == text.length() - 1 || text.charAt(index - 1) == text.charAt(index);
    }

    private static boolean isPlainLetterOrDigit(Piece piece, int index) {
        return index >= 0
                && index < piece.text.length()
                && Ascii.isAlphanumeric(piece.text.charAt(index))
                && !isEncoded(piece, index);
    }
}
