package dev.twinmark.model.extension;

import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.runOf;

import dev.twinmark.model.kit.Chain;
import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.text.Flanked;
import dev.twinmark.model.text.Pair;
import dev.twinmark.model.text.Piece;
import dev.twinmark.model.tree.Inline.Strikethrough;
import org.jparsec.Parser;

/** Text between tildes. */
public final class Strikethroughs {
    private Strikethroughs() {}

    private static final Rule TILDES = rule("strikethrough.run", "strikethrough", """
            A run of one or two `~` opens if it is left-flanking and closes if it is right-flanking. A longer run is
            text.""");

    public static final Parser<Piece> RUN = Flanked.of(runOf('~'))
            .map(run -> TILDES.holds(run.span(), run.text().length() <= 2)
                    ? run.delimiter(run.isLeftFlanking(), run.isRightFlanking(), Strikethroughs::paired)
                    : Piece.plain(run.text()));

    public static final Rule STRIKETHROUGH = rule("strikethrough", "strikethrough", """
            A closer finds its opener as `*` does. If they have the same length they strike out what is between
            them, and otherwise both stay as they were.""");

    private static Chain<Piece> paired(Pair pair) {
        Excerpt tildes = pair.closer().text();
        return STRIKETHROUGH.holds(pair.span(), pair.opener().runLength() == tildes.length())
                ? pair.wrap(
                        tildes.length(),
                        (span, children) -> new Strikethrough(span, STRIKETHROUGH.id(), tildes.toString(), children))
                : pair.replace(pair.opener(), pair.closer());
    }
}
