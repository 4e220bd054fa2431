package dev.twinmark.model.commonmark;

import static dev.twinmark.model.grammar.Combinators.*;
import static dev.twinmark.model.grammar.Values.*;

import dev.twinmark.model.grammar.Chapter;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Value.Name;

/** Section 6.4: images. */
public final class Images {
    private Images() {}

    static final Chapter CHAPTER = new Chapter("6.4", "Images");

    private static final Name T = name("t");

    public static final Ref IMAGE = CHAPTER.rule("image", """
            Text between `![` and `]` that has a target is an image. It may hold links.""")
            .cites("image description")
            .is(() -> node("Image", literal("!["), bind(T, Links.TEXT), literal("]"), Links.TARGET.of(T)));
}
