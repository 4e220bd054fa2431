package dev.twinmark.model.content;

import dev.twinmark.model.kit.Chain;
import dev.twinmark.model.kit.Excerpt;
import java.util.List;

/**
 * The paragraph lines read so far, each without its indentation and with its line ending.
 *
 * @param mayBeUnderlined false once {@code setext-lines=single} has refused an underline
 */
public record Content(Chain<Excerpt> lines, boolean mayBeUnderlined) {
    static Content of(Excerpt firstLine) {
        return new Content(Chain.<Excerpt>empty().plus(firstLine), true);
    }

    Content plus(List<Excerpt> more) {
        return new Content(lines.plusAll(more), mayBeUnderlined);
    }

    Content pastUnderlining() {
        return new Content(lines, false);
    }

    public Excerpt text() {
        return Excerpt.join(lines.toList());
    }
}
