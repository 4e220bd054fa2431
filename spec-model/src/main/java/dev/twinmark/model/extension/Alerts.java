package dev.twinmark.model.extension;

import static dev.twinmark.model.flow.Lines.BLANK_REST;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Loops.each;
import static dev.twinmark.model.kit.Rule.rule;
import static dev.twinmark.model.kit.Scan.anyCase;
import static dev.twinmark.model.kit.Scan.literal;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.content.Paragraphs;
import dev.twinmark.model.flow.Draft;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.tree.Block.Alert;
import dev.twinmark.model.tree.Block.AlertType;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jparsec.Parser;

/** Block quotes that are notes, tips and warnings. */
public final class Alerts {
    private Alerts() {}

    private static final Rule ALERT = rule("alert", "alerts", """
            A block quote is an alert if its first child is a paragraph whose first line is `[!`, one of the five
            types in any case, and `]`. That line leaves the paragraph.""");

    private static final Parser<AlertType> TYPE = firstOf(each(List.of(AlertType.values()), Alerts::name));

    private static Parser<AlertType> name(AlertType type) {
        return anyCase(type.name().toLowerCase(Locale.ROOT)).retn(type);
    }

    private static final Parser<AlertType> FIRST_LINE =
            ALERT.is(TYPE.between(literal("[!"), sequence(literal("]"), BLANK_REST)), nearMiss(literal("[!")));

    public static Optional<Draft> alert(Span quote, List<Draft> blocks, Options options) {
        return options.has(Extension.ALERTS)
                ? Paragraphs.takeMarker(FIRST_LINE, blocks)
                        .map(marked -> alert(quote, marked.marker(), marked.blocks()))
                : Optional.empty();
    }

    private static Draft alert(Span span, AlertType type, List<Draft> blocks) {
        return Draft.of(span, inlines -> new Alert(span, ALERT.id(), type, Draft.finishAll(blocks, inlines)));
    }
}
