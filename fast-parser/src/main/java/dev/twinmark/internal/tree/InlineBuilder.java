package dev.twinmark.internal.tree;

import dev.twinmark.HardBreak;
import dev.twinmark.Inline;
import dev.twinmark.LinkKind;
import dev.twinmark.Node;
import dev.twinmark.Text;
import dev.twinmark.internal.NodeFactory;
import dev.twinmark.internal.ParsedBlocks;
import dev.twinmark.internal.inline.Addresses;
import dev.twinmark.internal.inline.InlineParser;
import dev.twinmark.internal.inline.Links;
import dev.twinmark.internal.inline.Marks;
import dev.twinmark.internal.inline.WikiLinks;
import dev.twinmark.internal.input.Offsets;
import dev.twinmark.internal.input.Source;
import dev.twinmark.internal.lexical.Ascii;
import dev.twinmark.internal.lexical.Escapes.Backslash;
import dev.twinmark.internal.lexical.IntList;

/** Parses the text of a block and makes nodes of its marks. */
final class InlineBuilder {
    private static final NodeFactory NODES = NodeFactory.get();

    private final Source source;
    private final InlineParser parser;
    private final Marks marks;
    private final Links links;
    private final Offsets offsets;
    private final NodeStack nodes;

    /** For each unclosed pair of marks: its opening mark, and the size of the node stack at that mark. */
    private final IntList open;

    // The text node that is being gathered starts at textStart. What lies before copied is in decoded.
    private final StringBuilder decoded = new StringBuilder();
    private int textStart;
    private int copied;

    InlineBuilder(ParsedBlocks parsed, Offsets offsets, NodeStack nodes) {
        this.source = parsed.source();
        this.parser = parsed.inlines();
        this.marks = parser.marks();
        this.links = parser.links();
        this.offsets = offsets;
        this.nodes = nodes;
        this.open = parsed.lists().take();
    }

    Node[] build(int from, int to) {
        parser.parse(from, to, true);
        return ofMarks(0, marks.limit(), from, to);
    }

    /** The nodes of a range that has been parsed, and whose marks lie between two others. */
    Node[] ofMarks(int firstMark, int markLimit, int from, int to) {
        byte[] text = source.text();
        int oldSize = nodes.size();
        startText(from);
        for (int mark = firstMark; mark < markLimit; mark += Marks.STRIDE) {
            int kind = marks.kind(mark);
            if (kind == Marks.UNUSED || kind == Marks.SPECIAL) {
                continue;
            }
            if (isText(mark, kind)) {
                addToText(text, mark, kind);
            } else {
                endText(marks.start(mark));
                add(text, mark, kind);
                startText(marks.end(mark));
            }
        }
        endText(to);
        return nodes.popTo(oldSize);
    }

    private boolean isText(int mark, int kind) {
        return kind == Marks.ESCAPE
                || kind == Marks.REFERENCE
                || kind == Marks.SMART
                || (kind == Marks.CUSTOM && parser.customNode(mark) instanceof Text);
    }

    private void startText(int position) {
        textStart = position;
        copied = position;
        decoded.setLength(0);
    }

    private void addToText(byte[] text, int mark, int kind) {
        decoded.append(source.string(copied, marks.start(mark)));
        copied = marks.end(mark);
        switch (kind) {
            case Marks.ESCAPE -> decoded.append((char) text[copied - 1]);
            case Marks.REFERENCE -> decoded.append(parser.reference(mark));
            case Marks.SMART -> decoded.appendCodePoint(marks.detail(mark));
            default -> decoded.append(((Text) parser.customNode(mark)).literal());
        }
    }

    private void endText(int to) {
        if (to == textStart) {
            return;
        }
        int start = offsets.of(textStart);
        int end = offsets.of(to);
        if (copied == textStart) {
            nodes.push(NODES.text(start, end, source.string(textStart, to)));
            return;
        }
        decoded.append(source.string(copied, to));
        if (decoded.length() > 0) {
            nodes.push(NODES.text(start, end, decoded.toString()));
        }
    }

    private void add(byte[] text, int mark, int kind) {
        int depthChange = Marks.depthChange(kind);
        if (depthChange == 0) {
            nodes.push(kind == Marks.SOFT_BREAK || kind == Marks.HARD_BREAK ? lineBreak(text, mark) : leaf(mark, kind));
        } else if (depthChange > 0) {
            open.add(mark);
            open.add(nodes.size());
        } else {
            int entry = open.size() - 2;
            Node[] children = nodes.popTo(open.get(entry + 1));
            nodes.push(parent(text, open.get(entry), offsets.of(marks.end(mark)), children));
            open.truncate(entry);
        }
    }

    private Inline lineBreak(byte[] text, int mark) {
        int start = marks.start(mark);
        int lineFeed = marks.end(mark) - 1;
        int end = offsets.afterLineEnding(lineFeed);
        if (marks.kind(mark) == Marks.SOFT_BREAK) {
            return NODES.softBreak(offsets.of(lineFeed), end);
        }
        HardBreak.Style style = text[start] == '\\' ? HardBreak.Style.BACKSLASH : HardBreak.Style.SPACES;
        return NODES.hardBreak(offsets.of(start), end, style);
    }

    private Inline leaf(int mark, int kind) {
        int from = marks.start(mark);
        int to = marks.end(mark);
        int inset = marks.detail(mark);
        int start = offsets.of(from);
        int end = offsets.of(to);
        return switch (kind) {
            case Marks.CODE ->
                NODES.codeSpan(
                        start, end, source.string(from + inset, to - inset).replace('\n', ' '));
            case Marks.MATH, Marks.DISPLAY_MATH ->
                NODES.inlineMath(start, end, source.string(from + inset, to - inset), kind == Marks.DISPLAY_MATH);
            case Marks.HTML -> NODES.htmlInline(start, end, source.string(from, to));
            case Marks.FOOTNOTE -> NODES.footnoteReference(start, end, footnoteLabel(from, to));
            case Marks.WIKI -> wikiLink(mark, start, end);
            case Marks.ADDRESS -> address(mark, start, end);
            default -> NODES.respan(parser.customNode(mark), start, end);
        };
    }

    private String footnoteLabel(int from, int to) {
        int label = Ascii.skipSpaces(source.text(), from + "[^".length());
        return source.string(label, Ascii.trimEnd(source.text(), label, to - 1));
    }

    private Inline wikiLink(int mark, int start, int end) {
        byte[] text = source.text();
        int close = marks.end(mark) - WikiLinks.BRACKETS;
        int pageFrom = WikiLinks.pageStart(text, marks, mark);
        int pageTo = Ascii.trimEnd(text, pageFrom, marks.detail(mark));
        int from = WikiLinks.textStart(text, marks, mark);
        int to = from == pageFrom ? pageTo : Ascii.trimEnd(text, from, close);
        Node[] children = {NODES.text(offsets.of(from), offsets.of(to), source.decoded(from, to, Backslash.ESCAPES))};
        String label = source.string(marks.start(mark) + WikiLinks.BRACKETS, close);
        return NODES.link(
                start, end, source.decoded(pageFrom, pageTo, Backslash.ESCAPES), "", LinkKind.WIKI, label, children);
    }

    private Inline address(int mark, int start, int end) {
        int form = marks.detail(mark);
        int bracket = Addresses.bracketWidth(form);
        String shown = Addresses.text(source, marks, mark);
        String destination = Addresses.prefix(form).concat(shown);
        Node[] children = {NODES.text(start + bracket, end - bracket, shown)};
        return NODES.link(start, end, destination, "", bracket > 0 ? LinkKind.AUTOLINK : LinkKind.BARE, "", children);
    }

    private Inline parent(byte[] text, int opening, int end, Node[] children) {
        int from = marks.start(opening);
        int start = offsets.of(from);
        return switch (marks.kind(opening)) {
            case Marks.EMPHASIS -> NODES.emphasis(start, end, (char) text[from], children);
            case Marks.STRONG -> NODES.strong(start, end, (char) text[from], children);
            case Marks.STRIKE -> NODES.strikethrough(start, end, marks.end(opening) - from == 1 ? "~" : "~~", children);
            case Marks.MARK -> NODES.mark(start, end, children);
            case Marks.INSERTION -> NODES.insertion(start, end, children);
            case Marks.CUSTOM_PAIR -> HookNodes.inline(parser.customRun(opening), start, end, children);
            default -> link(opening, start, end, children);
        };
    }

    private Inline link(int opening, int start, int end, Node[] children) {
        int link = marks.detail(opening);
        String destination = links.destination(link);
        String title = links.title(link);
        return marks.kind(opening) == Marks.IMAGE
                ? NODES.image(start, end, destination, title, links.kind(link), links.label(link), children)
                : NODES.link(start, end, destination, title, links.kind(link), links.label(link), children);
    }
}
