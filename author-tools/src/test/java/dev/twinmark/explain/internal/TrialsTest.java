package dev.twinmark.explain.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.Documents;
import dev.twinmark.explain.Edit;
import dev.twinmark.model.Model;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Alert;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.tree.Block.FrontMatter;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrialsTest {
    /** Advice is checked on a passage, which is sound only if the passage parses as it would in the whole document. */
    @Test
    void aPassageParsesAsTheEditedDocumentDoes() {
        int compared = 0;
        for (Documents.Sample sample : Documents.samples(150)) {
            Source source = new Source(sample.markdown());
            Parse parse = new Parse(source, sample.options());
            for (int line = 2; line <= source.lineCount(); line++) {
                int at = source.afterPrefixes(line);
                if (source.isBlank(line)
                        || parse.document().all(FrontMatter.class).findAny().isPresent()) {
                    continue;
                }
                Edit edit = line % 2 == 0
                        ? parse.edits().blankLineBefore(at)
                        : parse.edits().escape(at).orElse(Edits.insert(at, "x"));
                Document whole = Model.of(sample.options()).parse(Edit.apply(source.text(), List.of(edit)));
                int moved = at + (edit.start() <= at ? edit.replacement().length() : 0);
                Trial trial =
                        parse.trials().edited(new Span(at, at), List.of(edit)).orElseThrow();
                assertEquals(
                        blocks(Trees.around(whole, new Span(moved, moved + 1))),
                        blocks(trial.around(at)),
                        sample + " " + edit);
                compared++;
            }
        }
        assertTrue(compared > 300);
    }

    private static List<String> blocks(List<Node> path) {
        return path.stream()
                .filter(Block.class::isInstance)
                .map(node -> node instanceof Alert ? "block quote" : Words.type(node))
                .toList();
    }
}
