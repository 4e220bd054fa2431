package dev.twinmark.equivalence.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.Construct;
import dev.twinmark.InlineSyntax;
import dev.twinmark.LimitExceededException;
import dev.twinmark.LimitExceededException.Limit;
import dev.twinmark.LinkTarget;
import dev.twinmark.Markdown;
import dev.twinmark.Text;
import dev.twinmark.equivalence.Sample;
import dev.twinmark.equivalence.Syntax;
import dev.twinmark.model.tree.LineMap;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;

/** The model has no hooks and other limits. These laws say what the fast parser's must do, given the model's tree. */
public enum OptionLaw {
    HOOKS_THAT_DECLINE_CHANGE_NOTHING {
        @Override
        public void check(Sample sample, Shape tree) {
            Markdown.Builder builder = builder(sample).referenceResolver(label -> Optional.empty());
            for (char trigger : "*[]`<&\\@~:$=+'-.".toCharArray()) {
                builder.inlineSyntax(trigger, (text, offset) -> {
                    assertEquals(trigger, text.charAt(offset));
                    return null;
                });
            }
            assertEquals(tree, parse(builder, sample));
        }
    },

    A_CUSTOM_SYNTAX_THAT_COPIES_TEXT_CHANGES_NOTHING {
        @Override
        public void check(Sample sample, Shape tree) {
            InlineSyntax copy = (source, offset) -> {
                int next = offset + 1 < source.length() ? Character.codePointAt(source, offset + 1) : 0;
                String taken = "%" + Character.toString(next);
                return Character.isLetter(next) ? InlineSyntax.Match.of(taken.length(), Text.of(taken)) : null;
            };
            Sample marked = sample.with(sample.markdown().replaceAll("(?=[féЖ中𝐀])", "%"));
            if (!sample.dialect().syntax().contains(Syntax.AUTOLINK)) {
                assertEquals(
                        parse(builder(sample), marked), parse(builder(sample).inlineSyntax('%', copy), marked));
            }
        }
    },

    A_RESOLVER_CAN_STAND_IN_FOR_A_DEFINITION {
        @Override
        public void check(Sample sample, Shape tree) {
            String text = sample.markdown();
            if (text.startsWith("\uFEFF") || has(tree, "FrontMatter") || has(tree, "Definition")) {
                return;
            }
            Markdown resolving = builder(sample)
                    .referenceResolver(label -> label.matches("[ \t\n]*[aA][ \t\n]*")
                            ? Optional.of(LinkTarget.of("/r", "t"))
                            : Optional.empty())
                    .build();
            assertEquals(builder(sample).build().toHtml("[a]: /r 't'\n\n" + text), resolving.toHtml(text));
        }
    },

    A_CONSTRUCT_THAT_IS_OFF_NEVER_OCCURS {
        @Override
        public void check(Sample sample, Shape tree) {
            for (Construct construct : Construct.values()) {
                if (tree.walk().anyMatch(node -> is(construct, node))) {
                    Shape without = parse(builder(sample).disable(construct), sample);
                    assertFalse(without.walk().anyMatch(node -> is(construct, node)), construct::name);
                }
            }
        }
    },

    SWITCHING_OFF_AN_UNUSED_CONSTRUCT_CHANGES_NOTHING {
        @Override
        public void check(Sample sample, Shape tree) {
            if (!sample.markdown().contains("#")) {
                assertEquals(tree, parse(builder(sample).disable(Construct.ATX_HEADING), sample));
            }
            if (!sample.markdown().contains("`")) {
                assertEquals(tree, parse(builder(sample).disable(Construct.CODE_SPAN), sample));
            }
        }
    },

    THE_NESTING_LIMIT_IS_EXACT {
        @Override
        public void check(Sample sample, Shape tree) {
            int depth = Math.max(depth(tree, CONTAINERS), depth(tree, NESTING_INLINES));
            assertEquals(tree, parse(builder(sample).maxNesting(Math.max(1, depth)), sample));
            if (depth > 1) {
                Executable tooDeep = () -> parse(builder(sample).maxNesting(depth - 1), sample);
                int line = refusal(Limit.NESTING, tooDeep).line();
                LineMap lines = new LineMap(sample.markdown());
                assertTrue(tree.walk().skip(1).anyMatch(node -> lines.line(node.start()) == line));
            }
        }
    },

    THE_INPUT_LIMIT_IS_EXACT_AND_NAMES_THE_LINE {
        @Override
        public void check(Sample sample, Shape tree) {
            String text = sample.markdown();
            if (text.isEmpty()
                    || text.codePoints().anyMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE)) {
                return;
            }
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            assertEquals(tree, parse(builder(sample).maxInput(bytes.length), sample));
            Markdown tooSmall = builder(sample).maxInput(bytes.length - 1L).build();
            int lastLine = new LineMap(text).line(text.length() - 1);
            assertEquals(
                    lastLine, refusal(Limit.INPUT, () -> tooSmall.toHtml(text)).line());
            assertEquals(
                    lastLine, refusal(Limit.INPUT, () -> tooSmall.toHtml(bytes)).line());
        }
    },

    A_REFERENCE_SPENDS_THE_EXPANSION_BUDGET {
        @Override
        public void check(Sample sample, Shape tree) {
            List<String> targets = tree.walk()
                    .filter(node -> Set.of("Link", "Image").contains(node.kind()))
                    .filter(link -> !link.attributes().get(1).isEmpty() && !isLink(link, "WIKI"))
                    .map(link -> link.attributes().get(2) + link.attributes().get(3))
                    .toList();
            boolean asWritten = sample.markdown().chars().noneMatch(c -> c == '\\' || c == '&');
            int spent = String.join("", targets).getBytes(StandardCharsets.UTF_8).length;
            if (asWritten && spent > 0 && !sample.dialect().syntax().contains(Syntax.TABLE)) {
                assertEquals(tree, parse(builder(sample).maxExpansion(spent), sample));
                refusal(Limit.EXPANSION, () -> parse(builder(sample).maxExpansion(spent - 1L), sample));
            }
        }
    };

    private static final Set<String> CONTAINERS =
            Set.of("BlockQuote", "Alert", "ListItem", "FootnoteDefinition", "Container");
    private static final Set<String> NESTING_INLINES =
            Set.of("Emphasis", "Strong", "Strikethrough", "Mark", "Insertion", "Link", "Image");

    /** Fails unless the law holds for a sample, whose tree the model has given. */
    public abstract void check(Sample sample, Shape tree);

    private static Markdown.Builder builder(Sample sample) {
        return Twin.builder(sample.dialect(), Output.UNSAFE);
    }

    private static Shape parse(Markdown.Builder builder, Sample sample) {
        return FastShapes.of(builder.build().parse(sample.markdown()));
    }

    private static LimitExceededException refusal(Limit limit, Executable call) {
        LimitExceededException refusal = assertThrows(LimitExceededException.class, call);
        assertEquals(limit, refusal.limit());
        return refusal;
    }

    private static boolean has(Shape tree, String kind) {
        return tree.walk().anyMatch(node -> node.kind().equals(kind));
    }

    /** An autolink or a wiki link is one token, and nothing can nest in it. */
    private static int depth(Shape node, Set<String> kinds) {
        int below = node.children().stream()
                .mapToInt(child -> depth(child, kinds))
                .max()
                .orElse(0);
        return below + (kinds.contains(node.kind()) && !isLink(node, "AUTOLINK", "BARE", "WIKI") ? 1 : 0);
    }

    private static boolean isLink(Shape node, String... kinds) {
        return node.kind().equals("Link")
                && Stream.of(kinds).anyMatch(node.attributes().get(0)::equals);
    }

    private static boolean is(Construct construct, Shape node) {
        String kind = node.kind();
        return switch (construct) {
            case INDENTED_CODE ->
                kind.equals("CodeBlock") && node.attributes().get(0).isEmpty();
            case FENCED_CODE ->
                kind.equals("CodeBlock") && !node.attributes().get(0).isEmpty();
            case ATX_HEADING -> kind.equals("Heading") && node.attributes().contains("ATX");
            case SETEXT_HEADING -> kind.equals("Heading") && node.attributes().contains("SETEXT");
            case THEMATIC_BREAK -> kind.equals("ThematicBreak");
            case BLOCK_QUOTE -> kind.equals("BlockQuote") || kind.equals("Alert");
            case LIST -> kind.equals("ListBlock");
            case HTML_BLOCK -> kind.equals("HtmlBlock");
            case DEFINITION -> kind.equals("Definition");
            case CODE_SPAN -> kind.equals("CodeSpan");
            case EMPHASIS -> kind.equals("Emphasis") || kind.equals("Strong");
            case LINK -> isLink(node, "INLINE", "FULL", "COLLAPSED", "SHORTCUT");
            case IMAGE -> kind.equals("Image");
            case AUTOLINK -> isLink(node, "AUTOLINK");
            case HTML_INLINE -> kind.equals("HtmlInline");
        };
    }
}
