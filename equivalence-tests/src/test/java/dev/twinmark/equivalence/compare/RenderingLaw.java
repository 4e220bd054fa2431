package dev.twinmark.equivalence.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.Definition;
import dev.twinmark.Document;
import dev.twinmark.Emphasis;
import dev.twinmark.FootnoteDefinition;
import dev.twinmark.FootnoteReference;
import dev.twinmark.FrontMatter;
import dev.twinmark.Heading;
import dev.twinmark.Image;
import dev.twinmark.LimitExceededException;
import dev.twinmark.LimitExceededException.Limit;
import dev.twinmark.Link;
import dev.twinmark.LinkKind;
import dev.twinmark.Markdown;
import dev.twinmark.MarkdownStream;
import dev.twinmark.Node;
import dev.twinmark.OutlineEntry;
import dev.twinmark.Paragraph;
import dev.twinmark.RawHtml;
import dev.twinmark.TableCell;
import dev.twinmark.TableCell.Alignment;
import dev.twinmark.TableRow;
import dev.twinmark.Text;
import dev.twinmark.equivalence.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.function.Executable;

/**
 * The model has no heading ids and no hooks. These laws tie the HTML that has them to the plain HTML and to the tree,
 * which are both compared with the model's. Each holds from a string, from bytes and from the tree.
 */
public enum RenderingLaw {
    A_RENDERER_THAT_ASKS_FOR_THE_STANDARD_CHANGES_NOTHING {
        @Override
        void check(Case given) {
            given.tree().descendants(Node.class).stream()
                    .map(Node::getClass)
                    .distinct()
                    .forEach(type -> {
                        List<Node> seen = new ArrayList<>();
                        Markdown.Builder builder = given.builder().renderer(type, (node, out) -> {
                            seen.add(node);
                            out.standard();
                        });
                        assertEquals(given.plain(), given.html(builder, seen));
                    });
        }
    },

    A_RENDERER_OF_THE_DOCUMENT_WRAPS_IT {
        @Override
        void check(Case given) {
            Markdown.Builder builder = given.builder()
                    .renderer(Document.class, (node, out) -> out.text("<é\n").children());
            assertEquals("&lt;é\n" + given.plain(), given.html(builder));
        }
    },

    A_RENDERER_CAN_WRITE_TEXT_AND_URLS_AS_THE_STANDARD_DOES {
        @Override
        void check(Case given) {
            Markdown.Builder builder = given.builder()
                    .renderer(Text.class, (text, out) -> out.text(text.literal()))
                    .renderer(Link.class, (link, out) -> {
                        out.html("<a href=\"").url(link.destination());
                        if (!link.title().isEmpty()) {
                            out.html("\" title=\"").text(link.title());
                        }
                        out.html("\">").children().html("</a>");
                    });
            String html = given.html(builder);
            if (given.tree().descendants(Link.class).stream().noneMatch(RenderingLaw::holdsAnAnchor)) {
                assertEquals(given.plain(), html);
            }
        }
    },

    NO_RENDERER_NESTS_LINKS {
        @Override
        void check(Case given) {
            Markdown.Builder builder = given.builder().rawHtml(RawHtml.ESCAPE);
            for (Class<? extends Node> type :
                    List.of(Paragraph.class, Heading.class, TableCell.class, Emphasis.class, Text.class)) {
                builder.renderer(
                        type,
                        (node, out) -> out.html("<a title = '>' lang=\"'\">")
                                .standard()
                                .html("</a>"));
            }
            String html = given.html(builder);
            String anchors = ANCHOR.matcher(html)
                    .results()
                    .map(tag -> tag.group(1).isEmpty() ? "(" : ")")
                    .reduce("", String::concat);
            assertEquals("()".repeat(anchors.length() / 2), anchors);
            assertEquals(words(given.builder().rawHtml(RawHtml.ESCAPE).build().toHtml(given.tree())), words(html));
        }
    },

    A_REWRITER_THAT_KEEPS_EACH_URL_CHANGES_NOTHING {
        @Override
        void check(Case given) {
            List<Node> seen = new ArrayList<>();
            Markdown.Builder builder = given.builder().urlRewriter((url, node) -> {
                assertEquals(node instanceof Link link ? link.destination() : ((Image) node).destination(), url);
                seen.add(node);
                return url;
            });
            assertEquals(given.plain(), given.html(builder, seen));
        }
    },

    A_REWRITER_DECIDES_EVERY_URL {
        @Override
        void check(Case given) {
            Markdown.Builder builder =
                    given.builder().urlRewriter((url, node) -> "a").urlRewriter((url, node) -> url + " ");
            Document moved = given.tree()
                    .transform(node -> node instanceof Link link
                            ? link.withDestination("a ")
                            : node instanceof Image image ? image.withDestination("a ") : node);
            if (given.tree().descendants(Link.class).stream().noneMatch(RenderingLaw::holdsAnAnchor)) {
                assertEquals(given.builder().build().toHtml(moved), given.html(builder));
            }
        }
    },

    A_PROVIDER_ADDS_ITS_ATTRIBUTES_AND_NOTHING_ELSE {
        @Override
        void check(Case given) {
            List<Node> seen = new ArrayList<>();
            Markdown.Builder builder = given.builder().attributeProvider((node, tag, attributes) -> {
                seen.add(node);
                attributes.put("x:y-1", "<" + tag);
            });
            String html = given.html(builder, seen);
            assertEquals(seen.size(), PROVIDED.matcher(html).results().count());
            assertEquals(given.plain(), PROVIDED.matcher(html).replaceAll("<$1$2"));
        }
    },

    HEADINGS_GAIN_THE_IDS_OF_THE_OUTLINE_AND_NOTHING_ELSE {
        @Override
        void check(Case given) {
            Markdown.Builder builder = given.builder().headingIds(true).headingIdPrefix("§");
            String html = given.html(builder);
            List<String> ids = ID.matcher(html).results().map(id -> id.group(1)).toList();
            List<String> outline = new ArrayList<>();
            addIds(builder.build().outline(given.tree()), outline);
            assertEquals(outline, ids.subList(0, outline.size()));
            assertEquals(ids.size(), Set.copyOf(ids).size());
            assertEquals(given.plain(), ID.matcher(html).replaceAll("").replace("\"#%C2%A7", "\"#"));
        }
    },

    A_LINK_TO_EACH_HEADING_FOLLOWS_THE_PREFIX {
        @Override
        void check(Case given) {
            List<String> ids = new ArrayList<>();
            addIds(given.builder().build().outline(given.tree()), ids);
            ids.remove("");
            if (ids.isEmpty()
                    || given.source().startsWith("\uFEFF")
                    || given.tree().child(0) instanceof FrontMatter) {
                return;
            }
            String links = ids.stream().map(id -> "[](#" + id + ")").reduce("", String::concat);
            Case linked = Case.of(given.sample().with(links + "[](#!)\n\n" + given.source()), given.output());
            String html = linked.html(linked.builder().headingIds(true).headingIdPrefix("u-"));
            String firstLine = html.substring(0, html.indexOf('\n'));
            assertEquals(ids.size() + 1, firstLine.split("href=\"#u-", -1).length);
            assertTrue(firstLine.contains("href=\"#!\""));
        }
    },

    A_HOOK_IS_TOLD_THE_ANCESTORS_OF_ITS_NODE {
        @Override
        void check(Case given) {
            Markdown.Builder builder = given.builder()
                    .attributeProviderWithAncestors((node, tag, attributes, ancestors) -> {
                        Node child = node;
                        for (Node ancestor : ancestors) {
                            assertTrue(child instanceof FootnoteDefinition
                                    || ancestor.children().contains(child));
                            child = ancestor;
                        }
                        assertTrue(child instanceof Document);
                    });
            assertEquals(given.plain(), given.html(builder));
        }
    },

    A_STREAM_OF_WHOLE_BLOCKS_SHOWS_THEIR_HTML {
        @Override
        void check(Case given) {
            Markdown markdown = given.builder()
                    .sourcePositions(false)
                    .headingIds(true)
                    .unwrapParagraph(true)
                    .build();
            MarkdownStream stream = markdown.stream();
            StringBuilder shown = new StringBuilder();
            String before = "";
            for (String block : List.of("a\n\n", "# a\n\n", "# a\n\n", "a\n\n")) {
                stream.append(block).applyTo(shown);
                before += block;
                assertEquals(markdown.toHtml(before), shown.toString());
            }
            stream.append(given.source()).applyTo(shown);
            stream.finish().applyTo(shown);
            assertEquals(markdown.toHtml(before + given.source()), shown.toString());
        }
    },

    ONLY_A_LONE_PARAGRAPH_IS_UNWRAPPED {
        @Override
        void check(Case given) {
            List<Node> blocks = given.tree().children().stream()
                    .filter(block -> !(block instanceof Definition
                            || block instanceof FootnoteDefinition
                            || block instanceof FrontMatter))
                    .toList();
            String html = given.html(given.builder().unwrapParagraph(true));
            if (blocks.size() != 1 || !(blocks.get(0) instanceof Paragraph)) {
                assertEquals(given.plain(), html);
            } else if (!html.contains("<section")) {
                assertEquals(given.plain().substring(given.plain().indexOf('>') + 1), html + "</p>\n");
            }
        }
    },

    THE_OPTIONS_OF_CMARK_GFM_MOVE_ONLY_THEIR_ATTRIBUTES {
        @Override
        void check(Case given) {
            Markdown.Builder builder = given.builder().fullInfoString(true).tablePreferStyleAttributes(true);
            String html = given.html(builder).replace(" style=\"text-align: ", " align=\"");
            assertEquals(given.plain(), html.replaceAll(" data-meta=\"[^\"]+\"", ""));
            String onPre = given.html(builder.githubPreLang(true)).replace(" style=\"text-align: ", " align=\"");
            assertEquals(html, onPre.replaceAll("(<pre[^>]*?) lang=\"([^>]*)><code>", "$1><code class=\"language-$2>"));
        }
    },

    REFERENCES_AND_PADDING_COST_WHAT_IS_WRITTEN {
        @Override
        void check(Case given) {
            Markdown.Builder builder = given.builder().sourcePositions(false).checkUrls(false);
            long cost = 0;
            for (Node node : given.tree().descendants(Node.class)) {
                cost += costOf(node);
            }
            Markdown enough = builder.maxExpansion(cost).build();
            assertEquals(enough.toHtml(given.tree()), enough.toHtml(given.source()));
            if (cost > 0) {
                Markdown less = builder.maxExpansion(cost - 1).build();
                for (Executable call : List.<Executable>of(
                        () -> less.toHtml(given.source()),
                        () -> less.toHtml(given.bytes()),
                        () -> less.toHtml(given.tree()))) {
                    assertEquals(
                            Limit.EXPANSION,
                            assertThrows(LimitExceededException.class, call).limit());
                }
            }
        }
    };

    private static final Pattern ANCHOR = Pattern.compile("<(/?)a[ >]");
    private static final Pattern PROVIDED = Pattern.compile("<(\\w+)([^<>]*) x:y-1=\"&lt;\\1\"");
    private static final Pattern ID = Pattern.compile(" id=\"(§[^\"]*)\"");
    private static final Markdown UNSAFE = Markdown.builder().unsafe().build();

    /** A document, its options, and what the fast parser makes of it without hooks. */
    record Case(Sample sample, Output output, Document tree, String plain) {
        static Case of(Sample sample, Output output) {
            Markdown markdown = Twin.fast(sample.dialect(), output);
            return new Case(sample, output, markdown.parse(sample.markdown()), markdown.toHtml(sample.markdown()));
        }

        String source() {
            return sample.markdown();
        }

        byte[] bytes() {
            return source().codePoints()
                    .map(c -> Character.getType(c) == Character.SURROGATE ? 0xFFFD : c)
                    .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                    .toString()
                    .getBytes(UTF_8);
        }

        Markdown.Builder builder() {
            return Twin.builder(sample.dialect(), output);
        }

        String html(Markdown.Builder builder) {
            return html(builder, new ArrayList<>());
        }

        /** The HTML, which is the same by every way in, as are the nodes that the hooks add to a list, spans included. */
        String html(Markdown.Builder builder, List<Node> seen) {
            Markdown markdown = builder.build();
            String html = markdown.toHtml(tree);
            List<Node> ofTree = List.copyOf(seen);
            seen.clear();
            assertEquals(html, markdown.toHtml(source()));
            assertEquals(ofTree, seen);
            seen.clear();
            assertEquals(html, new String(markdown.toHtml(bytes()), UTF_8));
            assertEquals(ofTree, seen);
            return html;
        }
    }

    /** Fails unless the law holds. */
    public void check(Sample sample, Output output) {
        check(Case.of(sample, output));
    }

    abstract void check(Case given);

    private static boolean holdsAnAnchor(Link link) {
        return !link.descendants(Link.class).isEmpty()
                || !link.descendants(FootnoteReference.class).isEmpty();
    }

    private static String words(String html) {
        return html.replace("<a title = '>' lang=\"'\">", "").replaceAll("<[^>]*>|\\s", "");
    }

    private static void addIds(List<OutlineEntry> entries, List<String> ids) {
        for (OutlineEntry entry : entries) {
            ids.add(entry.id());
            addIds(entry.children(), ids);
        }
    }

    private static long costOf(Node node) {
        if (node instanceof Link link && !link.label().isEmpty() && link.kind() != LinkKind.WIKI) {
            return costOf(link.destination(), link.title());
        } else if (node instanceof Image image && !image.label().isEmpty()) {
            return costOf(image.destination(), image.title());
        } else if (node instanceof TableRow row) {
            return row.descendants(TableCell.class).stream()
                    .filter(cell -> cell.span().start() == row.span().end())
                    .mapToInt(cell -> ("<td"
                                    + (cell.alignment() == Alignment.NONE ? "" : " align=\"" + cell.alignment() + "\"")
                                    + "></td>\n")
                            .length())
                    .sum();
        }
        return 0;
    }

    private static long costOf(String destination, String title) {
        String html = UNSAFE.toHtml(Document.of(Paragraph.of(Link.of(destination, "-" + title))));
        return (long) html.getBytes(UTF_8).length - "<p><a href=\"\" title=\"-\"></a></p>\n".length();
    }
}
