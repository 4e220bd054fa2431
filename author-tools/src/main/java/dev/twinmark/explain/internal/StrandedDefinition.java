package dev.twinmark.explain.internal;

import dev.twinmark.explain.Advice;
import dev.twinmark.model.tree.Block.Definition;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A line of a paragraph that starts like a link reference definition. */
public record StrandedDefinition(Parse parse, Span line) {
    private static final Pattern LABEL = Pattern.compile("\\[(?:[^\\[\\]\\\\]++|\\\\.)++]:");

    public static boolean startsLikeOne(Source source, Span line) {
        return source.lookingAt(LABEL, line).isPresent();
    }

    /** A blank line above it, if that makes it one. */
    public Optional<Advice> setApart() {
        return parse.trials()
                .advise(
                        "To get a definition, put a blank line before it.",
                        List.of(parse.edits().blankLineBefore(line.start())),
                        trial -> trial.find(Definition.class, line.start()).isPresent());
    }
}
