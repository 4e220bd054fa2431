package dev.twinmark.model.extensions;

import static dev.twinmark.model.grammar.Combinators.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;

/** Strikethrough that needs two tildes. It is laid over {@link Strikethroughs}. */
final class DoubleTildes {
    private DoubleTildes() {}

    static final Chapter CHAPTER = new Chapter("double-tilde", "Double tildes");

    static final Ref RUN = CHAPTER.replace(Strikethroughs.RUN, "Only a run of two `~` is a delimiter run.")
            .is(() -> sequence(ahead(literal("~~")), Strikethroughs.RUN.base()));
}
