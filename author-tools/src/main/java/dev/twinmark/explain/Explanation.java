package dev.twinmark.explain;

import dev.twinmark.explain.internal.Json;
import dev.twinmark.explain.internal.Source;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** A document's structure and the reasons for it. Immutable. */
public final class Explanation {
    private final Source source;
    private final ExplainedNode root;
    private final List<Note> notes;
    private final OptionalInt onlyLine;

    Explanation(Source source, ExplainedNode root, List<Note> notes, OptionalInt onlyLine) {
        this.source = source;
        this.root = root;
        this.notes = List.copyOf(notes);
        this.onlyLine = onlyLine;
    }

    /** The document's node. */
    public ExplainedNode root() {
        return root;
    }

    /** The notes of all nodes, in source order. */
    public List<Note> notes() {
        return notes;
    }

    /** For people: the source beside its structure, and the notes. The document's control characters are left in. */
    public String toText() {
        StringBuilder text = new StringBuilder();
        writeText(text::append);
        return text.toString();
    }

    /** Hands over {@link #toText} in small pieces, so that it never has to be in memory as a whole. */
    public void writeText(Consumer<String> out) {
        new ExplanationText(source, onlyLine, out).write(root, notes);
    }

    /** One line of JSON, in the form that docs/authors.md gives. */
    public String toJson() {
        StringBuilder json = new StringBuilder();
        writeJson(json::append);
        return json.toString();
    }

    /** Hands over {@link #toJson} in small pieces. */
    public void writeJson(Consumer<String> out) {
        out.accept(Json.object().with("version", 1).upTo("document"));
        write(root, out);
        out.accept("}");
    }

    private static void write(ExplainedNode node, Consumer<String> out) {
        out.accept(Json.object()
                .with("type", node.type())
                .with("detail", node.detail())
                .with("span", Json.of(node.location()))
                .with("rule", node.rule().id())
                .with("section", node.rule().section())
                .with("statement", node.rule().statement())
                .upTo("notes"));
        writeArray(node.notes(), note -> out.accept(json(note).toString()), out);
        out.accept(",\"children\":");
        writeArray(node.children(), child -> write(child, out), out);
        out.accept("}");
    }

    private static <T> void writeArray(List<T> elements, Consumer<T> writer, Consumer<String> out) {
        out.accept("[");
        for (int i = 0; i < elements.size(); i++) {
            out.accept(i == 0 ? "" : ",");
            writer.accept(elements.get(i));
        }
        out.accept("]");
    }

    private static Json json(Note note) {
        return Json.object()
                .with("kind", note.kind().id())
                .with("span", Json.of(note.location()))
                .with("related", Json.of(note.related()))
                .with("message", note.message())
                .with("rule", note.rule().id())
                .with("section", note.rule().section())
                .with("statement", note.rule().statement())
                .with("lost", note.lost(), Explanation::json)
                .with("advice", note.advice(), Json::of)
                .with(
                        "alternatives",
                        note.alternatives(),
                        other -> Json.object().with("reading", other.reading()).with("result", other.result()));
    }

    private static Json json(Citation rule) {
        return Json.object()
                .with("rule", rule.id())
                .with("section", rule.section())
                .with("statement", rule.statement());
    }
}
