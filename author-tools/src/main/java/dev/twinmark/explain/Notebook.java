package dev.twinmark.explain;

import dev.twinmark.explain.internal.Parse;
import dev.twinmark.explain.internal.Source;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Collects the notes on one parse. Each goes to the innermost node around what it is about. */
final class Notebook {
    final Rulebook rulebook;
    private final Parse parse;
    private final Predicate<Span> wanted;
    private final List<Note> all = new ArrayList<>();
    private final IdentityHashMap<Node, List<Note>> byNode = new IdentityHashMap<>();

    /** One copy of each, since a log repeats a few of them on every line. */
    private final Map<String, String> messages = new HashMap<>();

    private final Set<Node> aroundNotes = Collections.newSetFromMap(new IdentityHashMap<>());

    Notebook(Parse parse, Predicate<Span> wanted) {
        this.rulebook = new Rulebook(parse.options());
        this.parse = parse;
        this.wanted = wanted;
    }

    /** A note that is being written. Advice costs a parse, so it is worked out only if the note is wanted. */
    final class Entry {
        private final Note.Kind kind;
        private final Span span;
        private final String rule;
        private Span related;
        private List<String> lost = List.of();
        private Supplier<List<Advice>> advice = List::of;
        private Supplier<List<Alternative>> alternatives = List::of;

        private Entry(Note.Kind kind, Span span, String rule) {
            this.kind = kind;
            this.span = span;
            this.rule = rule;
            this.related = span;
        }

        Entry relatedTo(Span other) {
            related = other;
            return this;
        }

        Entry lost(String... rules) {
            lost = List.of(rules);
            return this;
        }

        Entry advice(Supplier<List<Advice>> ways) {
            advice = ways;
            return this;
        }

        Entry alternatives(Supplier<List<Alternative>> readings) {
            alternatives = readings;
            return this;
        }

        /** Finishes the note. */
        void says(String message) {
            if (wanted.test(span) || wanted.test(related)) {
                Source source = parse.source();
                Location location = source.locate(span);
                add(
                        span,
                        new Note(
                                kind,
                                location,
                                related.equals(span) ? location : source.locate(related),
                                messages.computeIfAbsent(message, same -> same),
                                rulebook.cite(rule),
                                lost.stream().map(rulebook::cite).toList(),
                                advice.get(),
                                alternatives.get()));
            }
        }
    }

    Entry note(Note.Kind kind, Span span, String rule) {
        return new Entry(kind, span, rule);
    }

    private void add(Span span, Note note) {
        List<Node> path = parse.around(span);
        aroundNotes.addAll(path);
        byNode.computeIfAbsent(path.get(path.size() - 1), node -> new ArrayList<>())
                .add(note);
        all.add(note);
    }

    boolean hasNotesIn(Node node) {
        return aroundNotes.contains(node);
    }

    List<Note> on(Node node) {
        return inSourceOrder(byNode.getOrDefault(node, List.of()));
    }

    List<Note> all() {
        return inSourceOrder(all);
    }

    private static List<Note> inSourceOrder(List<Note> notes) {
        return notes.stream()
                .sorted(Comparator.comparingInt(note -> note.location().start()))
                .toList();
    }
}
