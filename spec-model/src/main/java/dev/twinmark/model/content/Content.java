package dev.twinmark.model.content;

import dev.twinmark.model.kit.Chain;
import dev.twinmark.model.kit.Excerpt;
import java.util.List;

/**
 * The paragraph lines read so far, each without its indentation and with its line ending.
 *
 * @param mayBeUnderlined false once {@code setext-lines=single} has refused an underline
 * @param endsInAbsorbedTitle whether the last line completes a definition that has absorbed lines
 */
public record Content(Chain<Excerpt> lines, boolean mayBeUnderlined, boolean endsInAbsorbedTitle) {
    static Content of(Excerpt firstLine) {
        return new Content(Chain.<Excerpt>empty().plus(firstLine), true, false);
    }

    Content plus(Excerpt line) {
        return new Content(lines.plus(line), mayBeUnderlined, false);
    }

    Content plusAbsorbed(List<Excerpt> restOfTitle) {
        return new Content(lines.plusAll(restOfTitle), mayBeUnderlined, true);
    }

    Content pastUnderlining() {
        return new Content(lines, false, endsInAbsorbedTitle);
    }

    public Excerpt lastLine() {
        return lines.last();
    }

    public Excerpt text() {
        return Excerpt.join(lines.toList());
    }
}
