package dev.twinmark.explain.internal;

import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Alert;
import dev.twinmark.model.tree.Block.BlockQuote;
import dev.twinmark.model.tree.Block.Definition;
import dev.twinmark.model.tree.Block.FencedCode;
import dev.twinmark.model.tree.Block.FootnoteDefinition;
import dev.twinmark.model.tree.Block.Heading;
import dev.twinmark.model.tree.Block.ListItem;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.Block.TableCell;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Inline.Emphasis;
import dev.twinmark.model.tree.Inline.HtmlInline;
import dev.twinmark.model.tree.Inline.Image;
import dev.twinmark.model.tree.Inline.Link;
import dev.twinmark.model.tree.Inline.LinkKind;
import dev.twinmark.model.tree.Inline.Strong;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The places where a trace might show lint something: an underline that lost, a definition that was cut short, or a ruling
 * on which parsers visibly differ. It errs towards naming a place. A test holds it to tracing everything.
 */
record Oddities(Parse parse) {
    private static final Pattern OPEN_DEFINITION =
            Pattern.compile("\\[(?:[^\\[\\]\\\\]++|\\\\.)*+(?:]:|\\\\?$)", Pattern.DOTALL);
    private static final Pattern UNDERLINE = Pattern.compile("(?:-++|=++)$");
    private static final Pattern RARE = Pattern.compile("&#|\\\\&|<!\\[|--->|]\\[[\\s>]++]|\\[[^\\[\\]]{249}");

    Stream<Span> all() {
        return parse.document().all(Block.class).filter(this::isOdd).map(Node::span);
    }

    /** Whether the block starts like a definition that is incomplete, or is one whose title might have followed. */
    static boolean mayBeCutDefinition(Source source, Block leaf) {
        if (leaf instanceof Definition) {
            int next = source.lineOf(leaf.span().end()) + 1;
            return !source.isBlank(next)
                    && source.text().charAt(source.line(next).start()) != '[';
        }
        return (leaf instanceof Paragraph || leaf instanceof Heading)
                && source.lookingAt(OPEN_DEFINITION, leaf.span()).isPresent();
    }

    private boolean isOdd(Block block) {
        Source source = parse.source();
        if (block instanceof ListItem
                || block instanceof BlockQuote
                || block instanceof Alert
                || block instanceof FootnoteDefinition) {
            return isOddContainer(block);
        } else if (block instanceof FencedCode code) {
            return source.of(source.restOfLine(code.span().start())).contains("&");
        } else if (block instanceof Paragraph
                || block instanceof Heading
                || block instanceof TableCell
                || block instanceof Definition) {
            return mayBeCutDefinition(source, block)
                    || hasRareCharacters(block.span())
                    || block.all(Inline.class).anyMatch(this::isOddInline);
        }
        return false;
    }

    /** Controls, a dotless i, a delimiter beside half an emoji, a link that failed, and the starts of rare syntax. */
    private boolean hasRareCharacters(Span span) {
        Source source = parse.source();
        Matcher rare = RARE.matcher(source.text());
        for (int at = span.start(); at < span.end(); at++) {
            char character = source.text().charAt(at);
            boolean found = switch (character) {
                case '\n', '\r' -> false;
                case '*', '_', '~' ->
                    Character.isSupplementaryCodePoint(Math.max(source.before(at), source.at(at + 1)));
                case '&', '\\', '<', '-', '[', ']' ->
                    rare.region(at, span.end()).lookingAt()
                            || (character == ']'
                                    && source.at(at + 1) == '('
                                    && parse.literals().has(at));
                default -> character < ' ' || character == 0x7F || character == 'ı';
            };
            if (found) {
                return true;
            }
        }
        return false;
    }

    private boolean isOddContainer(Block container) {
        Source source = parse.source();
        int line = source.lineOf(container.span().start());
        return container.children().isEmpty()
                || source.lineOf(container.children().get(0).span().start()) > line
                || source.lookingAt(UNDERLINE, source.restOfLine(source.afterPrefixes(line + 1)))
                        .isPresent()
                || container.children().stream().anyMatch(this::isOddInContainer);
    }

    private boolean isOddInContainer(Node block) {
        Source source = parse.source();
        return block instanceof Definition
                || source.isBlank(source.lineOf(block.span().end()))
                || (block instanceof Paragraph
                        && source.linesOf(block).stream()
                                .skip(1)
                                .anyMatch(line -> source.text().startsWith("<", line.start())));
    }

    private boolean isOddInline(Inline inline) {
        if (inline instanceof Emphasis || inline instanceof Strong) {
            Span span = inline.span();
            int width = inline instanceof Strong ? 2 : 1;
            return IntStream.of(span.start() - 1, span.start() + width, span.end() - width - 1, span.end())
                    .anyMatch(at -> parse.literals().has(at)
                            && "*_".indexOf(parse.source().text().charAt(at)) >= 0);
        } else if (inline instanceof Link link) {
            return link.kind() == LinkKind.AUTOLINK
                    && parse.source().of(link.span()).contains("&");
        }
        return inline instanceof Image && inline.all(HtmlInline.class).findAny().isPresent();
    }
}
