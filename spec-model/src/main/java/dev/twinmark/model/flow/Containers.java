package dev.twinmark.model.flow;

import static dev.twinmark.model.flow.Lines.BLANK_LINE;
import static dev.twinmark.model.kit.Combinators.where;
import static dev.twinmark.model.kit.Loops.asManyAsMatch;
import static dev.twinmark.model.kit.Loops.concat;
import static dev.twinmark.model.kit.Loops.each;
import static org.jparsec.Parsers.always;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.kit.Excerpt;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.options.Readings;
import java.util.List;
import org.jparsec.Parser;

/**
 * Where a block stands: what a line must start with to stay inside each enclosing container, outermost first.
 *
 * @param prefix matches the prefixes of all of them
 */
public record Containers(Options options, List<Container> open, Parser<?> prefix) {
    public record Container(Parser<?> prefix, boolean isListItem) {}

    static Containers none(Options options) {
        return new Containers(options, List.of(), always());
    }

    /** These and one more, which is not a list item. */
    public Containers plus(Parser<?> innerPrefix) {
        return plus(new Container(innerPrefix, false));
    }

    Containers plusItem(Parser<?> indentation) {
        return plus(new Container(indentation, true));
    }

    private Containers plus(Container inner) {
        List<Container> all = concat(open, List.of(inner));
        return new Containers(options, all, sequence(each(all, Container::prefix)));
    }

    /** Matches as many prefixes as it can, and gives the containers whose prefixes are lacking. */
    public Parser<List<Container>> prefixAsFarAsItGoes() {
        return asManyAsMatch(each(open, Container::prefix)).map(matched -> open.subList(matched, open.size()));
    }

    /** Matches as many prefixes as it can, if that is not all of them. */
    public Parser<List<Container>> lazyPrefix() {
        return where(prefixAsFarAsItGoes(), lacking -> !lacking.isEmpty());
    }

    /** A further line inside all the containers. */
    public <T> Parser<T> line(Parser<T> rest) {
        return sequence(prefix, rest);
    }

    /** Any number of blank lines inside all the containers. */
    public Parser<List<Excerpt>> gap() {
        return line(BLANK_LINE).many();
    }

    public Readings readings() {
        return options.readings();
    }

    public boolean has(Extension extension) {
        return options.has(extension);
    }
}
