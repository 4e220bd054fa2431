package dev.twinmark.internal.commonmark;

import dev.twinmark.CodeSpan;
import dev.twinmark.CustomMarkup;
import dev.twinmark.Emphasis;
import dev.twinmark.FootnoteReference;
import dev.twinmark.HardBreak;
import dev.twinmark.HtmlInline;
import dev.twinmark.Image;
import dev.twinmark.InlineMath;
import dev.twinmark.Link;
import dev.twinmark.LinkKind;
import dev.twinmark.Node;
import dev.twinmark.SoftBreakMode;
import dev.twinmark.Strikethrough;
import dev.twinmark.Strong;
import dev.twinmark.Text;
import dev.twinmark.internal.NodeFactory;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.commonmark.Piece.Kind;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.walk.Cursor;
import dev.twinmark.internal.walk.FlatText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** Flattens the inlines of one block into {@link Piece}s. */
final class Pieces {
    private static final NodeFactory NODES = NodeFactory.get();

    private static final int MAX_LABEL = 999;
    static final Pattern EMAIL_SCHEME = Pattern.compile("mailto:|xmpp:");

    private final List<Piece> pieces = new ArrayList<>();
    private final Deque<Integer> openers = new ArrayDeque<>();
    private final Deque<String> customEnds = new ArrayDeque<>();
    private final StringBuilder pendingText = new StringBuilder();
    private final Context context;
    private final boolean oneLine;
    private final boolean ownDelimiters;

    /** Most pieces of text are one node's literal, and share that string. */
    private String lastText = "";

    private int linkDepth;
    /** The brackets that are not escaped when text next has them, in order. */
    private String bareBracketsDue = "";

    private String hazards = "";
    private final BitSet backtickRunsInLabels = new BitSet();

    private Pieces(Context context, boolean oneLine, boolean ownDelimiters) {
        this.context = context;
        this.oneLine = oneLine;
        this.ownDelimiters = ownDelimiters;
    }

    /**
     * Flattens a block.
     *
     * @param ownDelimiters false to choose {@code *} or {@code _} so that touching or nested emphases differ
     */
    static List<Piece> of(Node block, Context context, boolean oneLine, boolean ownDelimiters) {
        Pieces flat = new Pieces(context, oneLine, ownDelimiters);
        for (Cursor at = new Cursor(block); at.next(); ) {
            if (at.entering()) {
                flat.enter(at);
            } else {
                flat.leave(at);
            }
        }
        flat.encodeFinalBreak();
        flat.flushText();
        return flat.pieces;
    }

    private void enter(Cursor at) {
        Node node = at.node();
        switch (NODES.typeOf(node)) {
            case TEXT -> text(((Text) node).literal());
            case SOFT_BREAK -> {
                switch (context.softBreak()) {
                    case NEWLINE -> lineBreak(Kind.BREAK, "\n");
                    case SPACE -> text(" ");
                    case HARD_BREAK -> hardBreak(HardBreak.Style.SPACES);
                }
            }
            case HARD_BREAK -> hardBreak(((HardBreak) node).style());
            case CODE_SPAN -> codeSpans(at);
            case HTML_INLINE -> add(Kind.BLOCK_LIKE, ((HtmlInline) node).literal());
            case INLINE_MATH -> math((InlineMath) node);
            case FOOTNOTE_REFERENCE -> footnote(at, "^" + ((FootnoteReference) node).label());
            case EMPHASIS -> open(emphasis(((Emphasis) node).delimiter()));
            case STRONG -> open(emphasis(((Strong) node).delimiter()).equals("*") ? "**" : "__");
            case STRIKETHROUGH -> openTildes(at);
            case MARK -> open("==");
            case INSERTION -> open("++");
            case LINK, IMAGE -> enterLink(at, LinkForm.of(node));
            case CUSTOM_INLINE -> enterCustom(at);
            default -> {}
        }
    }

    private void leave(Cursor at) {
        Node node = at.node();
        switch (NODES.typeOf(node)) {
            case EMPHASIS, STRONG, MARK, INSERTION -> close();
            case STRIKETHROUGH -> {
                if (!touchesItsParent(at)) {
                    close();
                }
            }
            case LINK, IMAGE -> leaveLink(LinkForm.of(node));
            case CUSTOM_INLINE -> {
                String after = customEnds.pop();
                if (!after.isEmpty()) {
                    add(Kind.CUSTOM_END, after);
                }
            }
            default -> {}
        }
    }

    private void enterCustom(Cursor at) {
        CustomMarkup markup = context.custom().apply(at.node());
        customEnds.push(markup == null ? "" : markup.after());
        if (markup != null) {
            add(markup.hasChildren() ? Kind.CUSTOM_START : Kind.MARKUP, markup.before());
            if (!markup.hasChildren()) {
                at.skipChildren();
            }
        }
    }

    private void text(String text) {
        lastText = text;
        int start = 0;
        while (!bareBracketsDue.isEmpty()) {
            int bracket = text.indexOf(bareBracketsDue.charAt(0), start);
            if (bracket < 0) {
                break;
            }
            pendingText.append(text, start, bracket);
            add(Kind.LABEL, bareBracketsDue.substring(0, 1));
            bareBracketsDue = bareBracketsDue.substring(1);
            start = bracket + 1;
        }
        pendingText.append(text, start, text.length());
    }

    /** If a link definition has the same label, only padding or another label straight after keeps this from being a link. */
    private void footnote(Cursor at, String label) {
        Node parent = at.ancestor(1);
        boolean taken = context.definitions().has(label);
        boolean beforeBracket = at.index() + 1 < parent.childCount()
                && parent.child(at.index() + 1) instanceof Text next
                && next.literal().startsWith("[");
        label(Kind.LABEL, taken && !beforeBracket ? "[^ " + label.substring(1) + "]" : "[" + label + "]");
        pieces.get(pieces.size() - 1).doubtful |= taken;
        if (taken && beforeBracket) {
            bareBracketsDue = "[]";
        }
    }

    private void hardBreak(HardBreak.Style style) {
        boolean spaces = style == HardBreak.Style.SPACES && canEndLine();
        lineBreak(spaces ? Kind.BREAK : Kind.BACKSLASH_BREAK, spaces ? "  \n" : "\\\n");
    }

    private void lineBreak(Kind kind, String markup) {
        if (oneLine || (kind == Kind.BREAK && !canEndLine())) {
            pendingText.append('\n'); // Markdown can have no line ending here, and text writes it as a reference.
        } else {
            add(kind, markup);
        }
    }

    /** A line cannot be empty, and an opener cannot end one. */
    private boolean canEndLine() {
        return pendingText.length() > 0
                || !(pieces.isEmpty()
                        || endsWith(Kind.BREAK)
                        || endsWith(Kind.BACKSLASH_BREAK)
                        || endsWith(Kind.OPENER));
    }

    /** Neither a block nor an emphasis can end in a line ending. */
    private void encodeFinalBreak() {
        if (endsWith(Kind.BREAK) || endsWith(Kind.BACKSLASH_BREAK)) {
            pieces.remove(pieces.size() - 1);
            add(Kind.MARKUP, "&#10;");
        }
    }

    private boolean endsWith(Kind kind) {
        return pendingText.length() == 0 && !pieces.isEmpty() && pieces.get(pieces.size() - 1).kind == kind;
    }

    /** The backticks of code spans that touch would join, so the first of them is written with the code of all. */
    private void codeSpans(Cursor at) {
        Node parent = at.ancestor(1);
        if (at.index() > 0 && parent.child(at.index() - 1) instanceof CodeSpan) {
            return;
        }
        StringBuilder code = new StringBuilder();
        for (int i = at.index(); i < parent.childCount() && parent.child(i) instanceof CodeSpan span; i++) {
            code.append(span.literal());
        }
        String literal = code.toString();
        if (!literal.isEmpty()) {
            add(Kind.MARKUP, MarkdownEscapes.codeSpan(literal, backtickRunsInLabels));
        }
    }

    private void math(InlineMath math) {
        if (math.literal().isEmpty()) {
            return;
        }
        String markup = MathMarkdown.inline(math, context.options());
        Kind kind = math.display() ? Kind.BLOCK_LIKE : markup.startsWith("$") ? Kind.MATH : Kind.MARKUP;
        boolean afterDollar = pendingText.length() == 0
                && !pieces.isEmpty()
                && pieces.get(pieces.size() - 1).lastCodePoint() == '$';
        if (afterDollar && context.options().latexMath()) {
            add(math.display() ? kind : Kind.MARKUP, MathMarkdown.latex(math));
        } else {
            add(kind, markup);
        }
        if (math.literal().indexOf('`') >= 0) {
            // A backtick that opens no code span must find no partner later.
            MarkdownEscapes.addBacktickRuns(markup, backtickRunsInLabels);
            hazards += hazards.indexOf('`') < 0 ? "`" : "";
        }
        pieces.get(pieces.size() - 1).doubtful = afterDollar || Strings.containsAny(math.literal(), "`$");
    }

    private String emphasis(char own) {
        if (ownDelimiters) {
            return own == '*' ? "*" : "_";
        }
        boolean touches = endsWith(Kind.OPENER) || endsWith(Kind.CLOSER);
        int neighbour = touches ? pieces.size() - 1 : openers.isEmpty() ? -1 : openers.element();
        return neighbour >= 0 && pieces.get(neighbour).firstCodePoint() == '*' ? "_" : "*";
    }

    /** Runs of tildes that touch are text, or even a fence, so strikethroughs that touch are written as one. */
    private void openTildes(Cursor at) {
        if (touchesItsParent(at)) {
            return;
        }
        if (endsWith(Kind.CLOSER) && pieces.get(pieces.size() - 1).firstCodePoint() == '~') {
            openers.push(pieces.remove(pieces.size() - 1).opener);
        } else {
            open(context.options().doubleTilde() ? "~~" : ((Strikethrough) at.node()).delimiter());
        }
    }

    private static boolean touchesItsParent(Cursor at) {
        return at.ancestor(1) instanceof Strikethrough && (at.index() == 0 || at.isLastChild());
    }

    private void open(String delimiter) {
        add(Kind.OPENER, delimiter);
        openers.push(pieces.size() - 1);
    }

    private void close() {
        int opener = openers.pop();
        if (endsWith(Kind.OPENER)) {
            pieces.remove(opener); // Markdown has no empty emphasis.
            return;
        }
        encodeFinalBreak();
        add(Kind.CLOSER, pieces.get(opener).text);
        pieces.get(pieces.size() - 1).opener = opener;
    }

    private void enterLink(Cursor at, LinkForm target) {
        LinkKind form = target.in(context);
        if (endsWith(Kind.LABEL)
                && at.index() > 0
                && at.node() instanceof Link link
                && form != LinkKind.AUTOLINK
                && form != LinkKind.BARE
                && form != LinkKind.WIKI) {
            Node previous = at.ancestor(1).child(at.index() - 1);
            if ((previous instanceof Link before && before.kind() != LinkKind.WIKI) || previous instanceof Image) {
                separateFromShortcut(link);
            }
        }
        if (form == LinkKind.INLINE || form == LinkKind.FULL) {
            add(Kind.LINK_START, target.start());
            linkDepth++;
            return;
        }
        at.skipChildren();
        if (form == LinkKind.SHORTCUT) {
            label(Kind.LABEL, target.start() + target.label() + "]");
        } else if (form == LinkKind.WIKI) {
            add(Kind.LABEL, "[[" + target.label() + "]]");
        } else if (form == LinkKind.COLLAPSED) {
            label(Kind.MARKUP, target.start() + target.label() + "][]");
        } else {
            String address = ((Text) at.node().child(0)).literal();
            if (form == LinkKind.AUTOLINK) {
                String autolink = MarkdownEscapes.autolink(address);
                add(HtmlProbe.startsBlock(autolink) ? Kind.BLOCK_LIKE : Kind.MARKUP, autolink);
            } else {
                add(EMAIL_SCHEME.matcher(target.destination()).lookingAt() ? Kind.EMAIL : Kind.WEB_ADDRESS, address);
            }
        }
    }

    /**
     * A link directly after a shortcut reference would be read as its label, unless its text can be no label. In a
     * parsed tree that is so, mostly because of brackets, a pair of which must stay bare. Elsewhere the shortcut is
     * collapsed.
     */
    private void separateFromShortcut(Link link) {
        StringBuilder text = new StringBuilder();
        for (Cursor at = new Cursor(link); at.next(); ) {
            if (at.node() instanceof Image) {
                return; // It has brackets of its own.
            } else if (at.entering() && at.depth() > 0 && at.node() instanceof Link) {
                at.skipChildren();
            } else if (at.entering() && at.node() instanceof Text plain) {
                text.append(plain.literal());
            }
        }
        int open = text.indexOf("[");
        if (open >= 0 && text.indexOf("]", open) >= 0) {
            bareBracketsDue = "[]";
        } else if (couldBeLabel(link)) {
            add(Kind.MARKUP, "[]");
        }
    }

    private static boolean couldBeLabel(Link link) {
        String text = FlatText.alt(link);
        boolean plain = link.childCount() == 1 && link.child(0) instanceof Text;
        return text.length() <= MAX_LABEL
                && (plain || !Strings.containsAny(text, "[]"))
                && text.chars().anyMatch(c -> !Ascii.isSpaceOrLineEnd(c));
    }

    private void leaveLink(LinkForm target) {
        LinkKind form = target.in(context);
        if (form == LinkKind.FULL) {
            String label = context.softBreak() == SoftBreakMode.NEWLINE
                    ? target.label()
                    : target.label().replace('\n', ' ');
            add(Kind.LINK_END, "][" + label + "]");
            linkDepth--;
        } else if (form == LinkKind.INLINE) {
            boolean empty = target.destination().isEmpty() && target.title().isEmpty();
            add(
                    Kind.LINK_END,
                    "](" + (empty ? "" : MarkdownEscapes.target(target.destination(), target.title(), hazards)) + ")");
            linkDepth--;
        }
    }

    /** A label that is also the link's text is written as it was, so code, HTML or math might open in it. */
    private void label(Kind kind, String markup) {
        add(kind, markup);
        pieces.get(pieces.size() - 1).doubtful =
                context.options().wikiLinks() || (context.options().latexMath() && markup.indexOf('\\') >= 0);
        MarkdownEscapes.addBacktickRuns(markup, backtickRunsInLabels);
        for (String openAndClose : List.of("``", "<>", "$$")) {
            if (markup.indexOf(openAndClose.charAt(0)) >= 0 && hazards.indexOf(openAndClose.charAt(1)) < 0) {
                hazards += openAndClose.charAt(1);
            }
        }
    }

    private void add(Kind kind, String text) {
        flushText();
        if (!text.isEmpty()) {
            pieces.add(new Piece(kind, text));
        }
    }

    /** Whether the last piece is a bare bracket, or a link's first bracket straight after a label. */
    private boolean opensLabel() {
        int last = pieces.size() - 1;
        return last > 0
                && pieces.get(last).text.equals("[")
                && (pieces.get(last).kind == Kind.LABEL || pieces.get(last - 1).kind == Kind.LABEL);
    }

    private void flushText() {
        if (pendingText.length() > 0) {
            Piece text = new Piece(Kind.TEXT, lastText.contentEquals(pendingText) ? lastText : pendingText.toString());
            text.inLink = linkDepth > 0;
            text.hazards = hazards;
            if (opensLabel() && context.definitions().has(text.text)) {
                text.first = Piece.Edge.REFERENCE; // Labels are compared as written, so this one is now undefined.
            }
            pieces.add(text);
            pendingText.setLength(0);
        }
    }
}
