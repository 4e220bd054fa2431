package dev.twinmark.model.extension;

import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Characters.SPACE_OR_TAB;
import static dev.twinmark.model.kit.Characters.except;
import static dev.twinmark.model.kit.Combinators.END;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.anyCase;
import static dev.twinmark.model.kit.Scan.between;
import static dev.twinmark.model.kit.Scan.literal;
import static dev.twinmark.model.kit.Scan.one;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.content.Paragraphs;
import dev.twinmark.model.flow.Draft;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.tree.Block.Task;
import java.util.List;
import org.jparsec.Parser;

/** List items with a checkbox. */
public final class TaskLists {
    private TaskLists() {}

    private static final Rule TASK = rule("tasklist", "tasklist", """
            An item is a task if its first child is a paragraph that starts with `[ ]`, `[x]` or `[X]`, before a
            space, a tab or another line. The marker leaves the paragraph.""");

    private static final Parser<Task> MARKER = TASK.is(
            firstOf(literal("[ ]").retn(Task.UNCHECKED), anyCase("[x]").retn(Task.CHECKED))
                    .followedBy(firstOf(one(SPACE_OR_TAB), literal("\n").notFollowedBy(END))),
            nearMiss(sequence(literal("["), between(0, 2, except("]")), literal("]"))));

    public static Paragraphs.Marked<Task> marked(List<Draft> blocks, Options options) {
        Paragraphs.Marked<Task> noTask = new Paragraphs.Marked<>(Task.NONE, blocks);
        return options.has(Extension.TASKLIST)
                ? Paragraphs.takeMarker(MARKER, blocks).orElse(noTask)
                : noTask;
    }
}
