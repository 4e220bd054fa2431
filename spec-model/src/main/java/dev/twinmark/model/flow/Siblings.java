package dev.twinmark.model.flow;

import static dev.twinmark.model.kit.Loops.concat;
import static dev.twinmark.model.kit.Loops.flatten;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Excerpt;
import java.util.List;
import org.jparsec.Parser;

/** Things that follow each other in one container, and the blank lines between them. */
record Siblings<T>(List<T> members, List<Excerpt> blankLines) {
    static <T> Siblings<T> none() {
        return new Siblings<>(List.of(), List.of());
    }

    /** The first, and any number of later ones, each after any number of blank lines. Trailing ones are not taken. */
    static <T> Parser<Siblings<T>> of(Parser<List<T>> first, Parser<List<T>> later, Containers in) {
        Parser<Siblings<T>> afterGap =
                sequence(in.gap(), in.line(later), (gap, members) -> new Siblings<>(members, gap));
        return sequence(
                first,
                afterGap.many(),
                (members, others) -> new Siblings<>(
                        concat(members, flatten(others, Siblings::members)), flatten(others, Siblings::blankLines)));
    }
}
