package dev.twinmark.model.build;

import dev.twinmark.model.engine.Excerpt;
import dev.twinmark.model.engine.Item;
import dev.twinmark.model.engine.Run;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Span;
import java.util.List;

/** Reads a document in three passes. */
public final class Passes {
    private Passes() {}

    public static Block.Document read(String source, Run run) {
        Excerpt written = Excerpt.of(source);
        Excerpt lines = written.excerptOf(run.pass(Grammar.INPUT, written)).inColumns();
        List<Item> blocks = run.pass(Grammar.FLOW, lines);
        run.define(blocks, lines);
        return new Block.Document(
                new Span(0, source.length()), "document", source, new BlockTree(run, lines).blocks(blocks, 0));
    }
}
