package dev.twinmark.explain.internal;

import dev.twinmark.explain.Edit;
import dev.twinmark.model.Model;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.trace.Decision.DefinitionCut;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.tree.LineMap;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import dev.twinmark.model.write.HtmlOptions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/** A passage, parsed after edits or under other options. Every offset that it takes is one into the original document. */
public final class Trial {
    private final String preamble;
    private final int passageStart;
    private final Collection<Block> leavesBefore;
    /** For the end of each edit, how much longer the text up to there has become. */
    private final NavigableMap<Integer, Integer> growth = new TreeMap<>();

    private final Model model;
    private final Document document;
    private final LineMap lines;

    /** @param text the passage, which starts at {@code passageStart} in the document, and what is to follow it */
    Trial(
            String preamble,
            String text,
            int passageStart,
            Collection<Block> leavesBefore,
            List<Edit> edits,
            Options options) {
        this.preamble = preamble;
        this.passageStart = passageStart;
        this.leavesBefore = leavesBefore;
        int grown = 0;
        List<Edit> inPassage = new ArrayList<>();
        for (Edit edit :
                edits.stream().sorted(Comparator.comparingInt(Edit::end)).toList()) {
            grown += edit.replacement().length() - (edit.end() - edit.start());
            growth.put(edit.end(), grown);
            inPassage.add(new Edit(edit.start() - passageStart, edit.end() - passageStart, edit.replacement()));
        }
        this.model = Model.of(options);
        this.document = model.parse(preamble + Edit.apply(text, inPassage));
        this.lines = new LineMap(document.source());
    }

    /** Where the character that was at the offset is now. */
    public int moved(int offset) {
        Map.Entry<Integer, Integer> grown = growth.floorEntry(offset);
        return offset - passageStart + preamble.length() + (grown == null ? 0 : grown.getValue());
    }

    /** The nodes that now hold the character, from the document inwards. */
    public List<Node> around(int offset) {
        return Trees.around(document, new Span(moved(offset), moved(offset) + 1));
    }

    public <T extends Node> Optional<T> find(Class<T> kind, int offset) {
        return around(offset).stream().filter(kind::isInstance).map(kind::cast).reduce((outer, inner) -> inner);
    }

    public boolean has(int offset, Predicate<Node> test) {
        return around(offset).stream().anyMatch(test);
    }

    /** Whether one node of the kind now holds both characters. */
    public boolean joins(Class<? extends Node> kind, int first, int last) {
        return has(first, node -> kind.isInstance(node) && covers(node, last));
    }

    public boolean covers(Node node, int offset) {
        return node.span().start() <= moved(offset)
                && moved(offset) < node.span().end();
    }

    public boolean startsAt(Node node, int offset) {
        return node.span().start() == moved(offset);
    }

    public boolean startsOnLineOf(Node node, int offset) {
        return lines.line(node.span().start()) == lines.line(moved(offset));
    }

    boolean endsOnLineOf(Node node, int offset) {
        return lines.line(node.span().end()) == lines.line(moved(offset));
    }

    /** Whether every leaf block of the passage is still there, of the same kind and with the same text. */
    public boolean keepsLeaves() {
        return keepsLeavesOutside(new Span(-1, -1));
    }

    /** The same, but for the blocks that reach into the place. */
    public boolean keepsLeavesOutside(Span place) {
        return leavesBefore.stream()
                .filter(leaf -> leaf.span().start() < leaf.span().end()
                        && (leaf.span().end() <= place.start() || leaf.span().start() >= place.end()))
                .allMatch(leaf -> has(
                        leaf.span().start(),
                        node -> node.getClass().equals(leaf.getClass())
                                && startsAt(node, leaf.span().start())
                                && node.span().end() == moved(leaf.span().end() - 1) + 1));
    }

    /** Whether the last block of the passage starts no later than the last line of the place. */
    boolean runsToEndFrom(Span place) {
        return Trees.leaves(document)
                .noneMatch(leaf -> leaf.span().start() > moved(place.end()) && !startsOnLineOf(leaf, place.end()));
    }

    String html() {
        return model.toHtml(document, HtmlOptions.UNSAFE);
    }

    long reliancesOn(String ruling) {
        return model.trace(document.source()).rulings().stream()
                .filter(reliance -> reliance.ruling().equals(ruling))
                .count();
    }

    /** The original offset of the line that now cuts short the definition at the offset. */
    Optional<Integer> cutOfDefinitionAt(int offset) {
        return model.trace(document.source()).decisions().stream()
                .filter(decision -> decision instanceof DefinitionCut cut
                        && cut.definition().start() == moved(offset))
                .map(cut -> original(cut.span().start()))
                .findFirst();
    }

    private int original(int offset) {
        int unshifted = offset - preamble.length() + passageStart;
        int grown = 0;
        for (Map.Entry<Integer, Integer> edit : growth.entrySet()) {
            grown = edit.getKey() + edit.getValue() <= unshifted ? edit.getValue() : grown;
        }
        return unshifted - grown;
    }
}
