package dev.twinmark.explain.internal;

import dev.twinmark.model.Model;
import dev.twinmark.model.trace.Decision;
import dev.twinmark.model.trace.Decision.ContentEnded;
import dev.twinmark.model.trace.Decision.DefinitionCut;
import dev.twinmark.model.trace.Decision.LiteralDelimiter;
import dev.twinmark.model.trace.Decision.LooseList;
import dev.twinmark.model.trace.Decision.NoLink;
import dev.twinmark.model.trace.Decision.Outranked;
import dev.twinmark.model.trace.Reliance;
import dev.twinmark.model.trace.Trace;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Inline.SoftBreak;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The decisions and rulings behind a parse. A trace is slow and large, so the document is traced a passage at a time,
 * only where that is asked for, and nothing else of a trace is kept.
 */
final class Reasons {
    /** Passages that follow each other are traced together up to this length, and paragraphs are cut at it. */
    private static final int USUAL_LENGTH = 8_000;

    /** The model looks this far for the rest of a definition that was cut short. */
    private static final int LINES_AFTER_DEFINITION = 110;

    /** The start of a line that would also start a paragraph, and no other block. */
    private static final Pattern PLAIN_START =
            Pattern.compile("\\p{L}|[0-9]++(?![.)](?:\\s|$))|\\[[^\\[\\]\\\\]*+](?!:)");

    final List<Decision> decisions = new ArrayList<>();
    final List<Reliance> rulings = new ArrayList<>();

    private final Source source;
    private final Model model;
    private final Labels labels;

    /** The offsets from which the rest of the document parses alone, and its end. */
    private final NavigableMap<Integer, Boolean> wantedFrom = new TreeMap<>();

    /** @param wanted the places whose passages are to be traced */
    Reasons(Parse parse, Model model, Stream<Span> wanted) {
        this.source = parse.source();
        this.model = model;
        this.labels = parse.labels();
        divide(parse.document());
        wanted.forEach(place -> wantedFrom
                .subMap(wantedFrom.floorKey(place.start()), true, place.end(), false)
                .replaceAll((start, was) -> true));
        NavigableMap<Integer, Block> likeDefinitions = new TreeMap<>();
        parse.leaves().stream()
                .filter(leaf -> Oddities.mayBeCutDefinition(source, leaf))
                .forEach(leaf -> likeDefinitions.put(leaf.span().start(), leaf));
        for (Span passage : passages()) {
            boolean looksAhead =
                    !likeDefinitions.subMap(passage.start(), passage.end()).isEmpty();
            trace(passage, looksAhead ? endAfterLines(passage.end()) : passage.end());
        }
    }

    private void divide(Document document) {
        wantedFrom.put(0, false);
        for (Block block : document.children()) {
            int line = source.lineOf(block.span().start());
            if (line > 1 && source.isBlank(line - 1)) {
                wantedFrom.put(source.line(line).start(), false);
            }
            if (block instanceof Paragraph paragraph) {
                divide(paragraph);
            }
        }
        wantedFrom.put(source.text().length(), false);
    }

    /** A pasted log is one paragraph. It is cut at line endings that are in no other inline, and a reason then
     * speaks only of its own part. */
    private void divide(Paragraph paragraph) {
        int last = paragraph.span().start();
        for (Inline inline : paragraph.children()) {
            int next = inline.span().end();
            if (inline instanceof SoftBreak
                    && next - last > USUAL_LENGTH
                    && source.lookingAt(PLAIN_START, source.line(source.lineOf(next)))
                            .isPresent()) {
                last = source.line(source.lineOf(next)).start();
                wantedFrom.put(last, false);
            }
        }
    }

    private List<Span> passages() {
        List<Span> passages = new ArrayList<>();
        int start = 0;
        boolean open = false;
        for (Map.Entry<Integer, Boolean> next : wantedFrom.entrySet()) {
            if (open && (!next.getValue() || next.getKey() - start > USUAL_LENGTH)) {
                passages.add(new Span(start, next.getKey()));
                open = false;
            }
            if (!open) {
                start = next.getKey();
                open = next.getValue();
            }
        }
        return passages;
    }

    private int endAfterLines(int offset) {
        return wantedFrom.ceilingKey(
                source.line(source.lineOf(offset) + LINES_AFTER_DEFINITION).start());
    }

    /** Definitions go in front, except at the document's start, where the mark and front matter must stay first. */
    private void trace(Span passage, int end) {
        Span read = new Span(passage.start(), end);
        String before = passage.start() == 0 ? "" : labels.definitionsFor(read) + "\n";
        String after = passage.start() == 0 && end < source.text().length() ? "\n" + labels.definitionsFor(read) : "";
        Trace trace = model.trace(before + source.of(read) + after);
        int shift = passage.start() - before.length();
        UnaryOperator<Span> moved = span -> new Span(span.start() + shift, Math.min(end, span.end() + shift));
        int limit = passage.end() == source.text().length() ? passage.end() + 1 : passage.end();
        IntPredicate inPassage = at -> passage.start() <= at + shift && at + shift < limit;
        List<Span> cuts = new ArrayList<>();
        for (Decision decision : trace.decisions()) {
            if (inPassage.test(subjectOf(decision).start())) {
                decisions.add(moved(decision, moved));
                cuts.addAll(decision instanceof DefinitionCut ? List.of(decision.span()) : List.of());
            }
        }
        for (Reliance reliance : trace.rulings()) {
            if (inPassage.test(reliance.span().start()) || cuts.contains(reliance.span())) {
                rulings.add(new Reliance(reliance.ruling(), moved.apply(reliance.span())));
            }
        }
    }

    private static Span subjectOf(Decision decision) {
        return decision instanceof DefinitionCut cut ? cut.definition() : decision.span();
    }

    private static Decision moved(Decision decision, UnaryOperator<Span> move) {
        Span span = move.apply(decision.span());
        if (decision instanceof Outranked line) {
            return new Outranked(span, line.rule(), line.winner(), line.loser());
        } else if (decision instanceof ContentEnded ended) {
            return new ContentEnded(span, ended.rule(), move.apply(ended.content()));
        } else if (decision instanceof DefinitionCut cut) {
            return new DefinitionCut(
                    span,
                    cut.rule(),
                    move.apply(cut.definition()),
                    cut.part(),
                    cut.completion().map(move));
        } else if (decision instanceof LiteralDelimiter delimiter) {
            return new LiteralDelimiter(span, delimiter.rule(), delimiter.reason());
        } else if (decision instanceof NoLink brackets) {
            return new NoLink(span, brackets.rule(), brackets.reason());
        }
        return new LooseList(span, decision.rule(), move.apply(((LooseList) decision).list()));
    }
}
