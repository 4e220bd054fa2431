package dev.twinmark.explain;

import dev.twinmark.explain.internal.CutDefinition;
import dev.twinmark.explain.internal.EmphasisRepairs;
import dev.twinmark.explain.internal.Invisible;
import dev.twinmark.explain.internal.Labels;
import dev.twinmark.explain.internal.LinkRepairs;
import dev.twinmark.explain.internal.Parse;
import dev.twinmark.explain.internal.Source;
import dev.twinmark.explain.internal.Words;
import dev.twinmark.model.trace.Decision.LiteralDelimiter;
import dev.twinmark.model.trace.Decision.NoLink;
import dev.twinmark.model.tree.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Puts the model's decisions about delimiters and brackets into words. */
record InlineNotes(Parse parse, Notebook notebook) {
    void write() {
        List<LiteralDelimiter> delimiters =
                parse.decisions(LiteralDelimiter.class).toList();
        for (int i = 0; i < delimiters.size(); i++) {
            literal(delimiters.get(i), delimiters.subList(i + 1, Math.min(i + 2, delimiters.size())));
        }
        parse.literals().escapes().forEach(this::escaped);
        Map<String, CutDefinition> cutByLabel = new HashMap<>();
        CutDefinition.in(parse).forEach(definition -> cutByLabel.putIfAbsent(definition.labelKey(), definition));
        parse.decisions(NoLink.class).forEach(brackets -> noLink(brackets, cutByLabel));
    }

    private void literal(LiteralDelimiter delimiter, List<LiteralDelimiter> next) {
        Span span = delimiter.span();
        Optional<EmphasisRepairs> repairs = next.stream()
                .filter(closer -> parse.leafAt(span.start()).span().contains(closer.span()))
                .map(closer -> new EmphasisRepairs(parse, span, closer.span()))
                .findFirst();
        notebook.note(Note.Kind.LITERAL_DELIMITER, span, delimiter.rule())
                .advice(() -> repairs.map(pair -> pair.ways().all()).orElse(List.of()))
                .says("This " + Words.shortened(parse.source().of(span)) + " stayed literal text: " + delimiter.reason()
                        + "."
                        + unseen(parse.source().before(span.start()), "before")
                        + unseen(parse.source().at(span.end()), "after")
                        + (repairs.filter(EmphasisRepairs::pairWithCjk).isPresent()
                                ? " With -e cjk it pairs with the next."
                                : ""));
    }

    /** The model's reasons speak of whitespace, or of none, where the author sees otherwise. */
    private static String unseen(int character, String side) {
        return Invisible.is(character)
                ? " Directly " + side + " it is " + Words.a(Invisible.name(character)) + ", which cannot be seen."
                : "";
    }

    private void escaped(Span escape) {
        char character = parse.source().text().charAt(escape.end() - 1);
        if ("*_~[]".indexOf(character) >= 0) {
            notebook.note(
                            character == '[' || character == ']' ? Note.Kind.NO_LINK : Note.Kind.LITERAL_DELIMITER,
                            escape,
                            "escape.backslash")
                    .says("This " + character + " stayed literal text: the backslash before it escapes it.");
        }
    }

    private void noLink(NoLink brackets, Map<String, CutDefinition> cutByLabel) {
        Span span = brackets.span();
        String written = parse.source().of(span);
        CutDefinition cut = cutByLabel.get(Labels.key(written));
        if (cut != null && cut.cut().definition().start() == span.start()) {
            return; // This is the definition's own label, which has its own note.
        }
        String subject = written.endsWith("]") && written.length() > 1
                ? "The brackets " + Words.shortened(written) + " are"
                : "This " + written + " is";
        String message = subject + " no " + (written.startsWith("!") ? "image" : "link") + ": " + brackets.reason()
                + "." + unseen(parse.source().at(span.end()), "after");
        Notebook.Entry note = notebook.note(Note.Kind.NO_LINK, span, brackets.rule())
                .lost(written.startsWith("!") ? "image" : "link");
        if (cut == null) {
            note.advice(() -> new LinkRepairs(parse, span).any().stream().toList())
                    .says(message);
        } else {
            Source source = parse.source();
            note.says(message + " The definition on line "
                    + source.lineOf(cut.cut().definition().start()) + " would have had it, but line "
                    + source.lineOf(cut.cut().span().start()) + " " + cut.cause() + " and cut it short.");
        }
    }
}
