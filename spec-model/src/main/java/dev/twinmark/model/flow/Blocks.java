package dev.twinmark.model.flow;

import static dev.twinmark.model.flow.Lines.BLANK_REST;
import static dev.twinmark.model.kit.Asides.nearMiss;
import static dev.twinmark.model.kit.Combinators.both;
import static dev.twinmark.model.kit.Combinators.firstOf;
import static dev.twinmark.model.kit.Combinators.not;
import static dev.twinmark.model.kit.Loops.each;
import static dev.twinmark.model.kit.Rule.rule;
import static org.jparsec.Parsers.sequence;

import dev.twinmark.model.content.ContentLines;
import dev.twinmark.model.extension.Footnotes;
import dev.twinmark.model.extension.FrontMatters;
import dev.twinmark.model.extension.MathBlocks;
import dev.twinmark.model.kit.Rule;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.tree.Span;
import java.util.List;
import org.jparsec.Parser;

/** A document is blocks, and so is the inside of each container. */
public final class Blocks {
    private Blocks() {}

    static final Rule PRECEDENCE = rule("block.precedence", "3.1", """
            A line starts the first kind of block in this list that it fits. Content comes last, which is why `1.
            Juli` over `---` is a list and not a heading. The rule fires where a line fits more than one kind.""");

    static final List<BlockKind<?>> KINDS = List.of(
            IndentedCodeBlocks.KIND,
            AtxHeadings.KIND,
            ThematicBreaks.KIND,
            FencedCodeBlocks.KIND,
            MathBlocks.KIND,
            HtmlBlocks.KIND,
            BlockQuotes.KIND,
            Lists.KIND,
            Footnotes.KIND,
            ContentLines.KIND);

    private static Parser<List<Draft>> block(Containers in) {
        return FlowReasons.contested(sequence(not(BLANK_REST), firstOf(each(KINDS, kind -> kind.block(in)))), in);
    }

    /** Consumes the opening of any block but content. */
    public static Parser<?> startOtherThanContent(Containers in) {
        return firstOf(KINDS.stream()
                .filter(kind -> !kind.equals(ContentLines.KIND))
                .map(kind -> kind.start(in))
                .toList());
    }

    private static final Rule DOCUMENT = rule("document", "3", """
            A document, like the inside of a container, is a sequence of blocks with any number of blank lines
            around them.""");

    /** One or more blocks, the first of them on this line. */
    static Parser<Siblings<Draft>> blocks(Containers in) {
        Parser<List<Draft>> block = block(in);
        return Siblings.of(
                firstOf(UnderlinedLines.asFirstBlock(in), block),
                firstOf(UnderlinedLines.afterBlankLine(in), block),
                in);
    }

    /** Any number of blocks, from this line on. */
    public static Parser<List<Draft>> anyBlocks(Containers in) {
        Parser<List<Draft>> blocks = blocks(in).map(Siblings::members);
        Parser<List<Draft>> afterBlankLines = sequence(in.gap(), in.line(blocks));
        return firstOf(blocks, sequence(BLANK_REST, afterBlankLines.optional(List.of())));
    }

    public static Parser<Draft> document(String source, Options options) {
        Containers in = Containers.none(options);
        Parser<List<Draft>> blocks = sequence(in.gap(), blocks(in)).map(Siblings::members);
        Parser<List<Draft>> body = DOCUMENT.is(blocks, nearMiss(in.gap())).optional(List.of());
        return both(FrontMatters.optional(options), body).followedBy(in.gap()).map(all -> document(source, all));
    }

    private static Draft document(String source, List<Draft> blocks) {
        Span span = new Span(0, source.length());
        return Draft.of(span, inlines -> new Document(span, DOCUMENT.id(), source, Draft.finishAll(blocks, inlines)));
    }
}
