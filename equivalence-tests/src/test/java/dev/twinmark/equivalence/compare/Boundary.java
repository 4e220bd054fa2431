package dev.twinmark.equivalence.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.BlockQuote;
import dev.twinmark.CodeSpan;
import dev.twinmark.Document;
import dev.twinmark.Emphasis;
import dev.twinmark.Extension;
import dev.twinmark.Heading;
import dev.twinmark.InlineSyntax;
import dev.twinmark.LimitExceededException;
import dev.twinmark.Link;
import dev.twinmark.LinkKind;
import dev.twinmark.LinkTarget;
import dev.twinmark.Markdown;
import dev.twinmark.Paragraph;
import dev.twinmark.RawHtml;
import dev.twinmark.Text;
import dev.twinmark.ThematicBreak;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Both sides of the fast parser's own boundaries: the seams of its buffers, UTF-8, and what it accepts from hooks. */
public enum Boundary {
    SYNTAX_AT_THE_SEAMS_OF_CHUNKS {
        @Override
        public void check() {
            Markdown markdown = Markdown.builder()
                    .gfm()
                    .smart(true)
                    .extensions(Extension.MATH)
                    .build();
            for (String probe : List.of(
                    "www.a.b", "*a*", "~a~", "$a$", "a@b.c", "'a'--", "...", "a  \nb", "<\"&>", "🚀", "_🚀_", "\uD83D",
                    "\uDE80", "é_a_")) {
                String html = markdown.toHtml("x " + probe + " y");
                for (int seam : new int[] {256, 768, 1024, 4096}) {
                    for (int length = seam - 10; length <= seam + 1; length++) {
                        String before = (length % 2 == 0 ? "x" : "漢").repeat(length);
                        String after = "y".repeat(length % 3 * 500 + 1);
                        assertHtml(
                                markdown,
                                before + " " + probe + " " + after,
                                html.replace("x ", before + " ").replace(" y", " " + after));
                    }
                }
            }
        }
    },

    MARKUP_AT_THE_SEAMS_OF_PIECES {
        @Override
        public void check() {
            Markdown markdown = Markdown.builder().sourcePositions(true).build();
            String rest = "\n- é\n  > `<`\n";
            String html = markdown.toHtml("x" + rest);
            for (int seam : new int[] {1 << 10, 1 << 16, 1 << 17}) {
                for (int length = seam - 150; length < seam; length += 7) {
                    String text = "x".repeat(length);
                    assertHtml(markdown, text + rest, html.replace("1:1\">x", "1:" + length + "\">" + text));
                }
            }
        }
    },

    EACH_EDGE_OF_UTF8_AT_EACH_PLACE_IN_A_WORD {
        @Override
        public void check() {
            byte[] edges = HexFormat.of().parseHex("00417f808f909fa0bfc0c1c2dfe0e1ecedeeeff0f1f3f4f5ff");
            int place = 0;
            for (byte first : edges) {
                for (byte second : edges) {
                    for (int continuations = 0; continuations <= 2; continuations++) {
                        byte[] input = "a".repeat(40).getBytes(UTF_8);
                        int at = 1 + place++ % 19;
                        input[at] = first;
                        input[at + 1] = second;
                        Arrays.fill(input, at + 2, at + 2 + continuations, (byte) 0xBF);
                        byte[] cut = Arrays.copyOf(input, place % 2 == 0 ? input.length : at + 2 + continuations);
                        String text = new String(cut, UTF_8).replace('\0', '\uFFFD');
                        assertArrayEquals(
                                ("<p>" + text + "</p>\n").getBytes(UTF_8),
                                Markdown.commonMark().toHtml(cut));
                    }
                }
            }
        }
    },

    LABELS_OF_EACH_LENGTH_MATCH_IN_ANY_CASE {
        @Override
        public void check() {
            for (int length = 1; length < 70; length++) {
                String label = "aZ zA".repeat(14).substring(0, length).strip();
                String other = label.toUpperCase(Locale.ROOT).replace(" ", "  ") + " ";
                assertHtml(
                        Markdown.commonMark(),
                        "[" + label + "]\n\n[" + other + "]: b",
                        "<p><a href=\"b\">" + label + "</a></p>\n");
            }
        }
    },

    IDS_KEEP_LETTERS_DIGITS_AND_CONNECTORS {
        @Override
        public void check() {
            Markdown markdown =
                    Markdown.builder().headingIds(true).headingIdPrefix("-").build();
            String title = "/09:@AZ{az_\u007F\u0080É İ𐐀\u203F-";
            String id = "-09azaz_é-i\u0307𐐨\u203F-";
            assertHtml(markdown, "# " + title, "<h1 id=\"" + id + "\">" + title + "</h1>\n");
            assertHtml(
                    markdown,
                    "# é\n#\n[](#%c3%a9)[](#%c3%a)[](#%)[](#)[](é)[](aé)![](#é)",
                    "<h1 id=\"-é\">é</h1>\n<h1 id=\"-\"></h1>\n<p><a href=\"#-%c3%a9\"></a><a href=\"#%c3%25a\"></a><a href=\"#%25\"></a>"
                            + "<a href=\"#\"></a><a href=\"%C3%A9\"></a><a href=\"a%C3%A9\"></a><img src=\"#%C3%A9\" alt=\"\" /></p>\n");
            Markdown notes = Markdown.builder()
                    .extensions(Extension.FOOTNOTES)
                    .headingIds(true)
                    .headingIdPrefix("-")
                    .build();
            String source = "[^1]: # a-1\n\n# a\n# a\n[](#a-1-1)[](#a-2)[^1]";
            assertHtml(notes, source, notes.toHtml(source));
            assertTrue(notes.toHtml(source).contains("<a href=\"#-a-1-1\"></a><a href=\"#a-2\">"));
        }
    },

    A_HEADING_THAT_IS_LEFT_OUT_USES_UP_ITS_ID {
        @Override
        public void check() {
            Markdown markdown = Markdown.builder()
                    .headingIds(true)
                    .renderer(BlockQuote.class, (quote, out) -> {})
                    .renderer(Heading.class, (heading, out) -> out.text(out.headingId()))
                    .renderer(ThematicBreak.class, (rule, out) -> out.children())
                    .build();
            assertHtml(markdown, "> # a\n# a", "a-1\n");
            assertHtml(
                    markdown,
                    "- b\n  # c\n- d\n  > e\n- f\n  ***",
                    "<ul>\n<li>b\nc\n</li>\n<li>d</li>\n<li>f\n</li>\n</ul>\n");
        }
    },

    PROVIDED_ATTRIBUTES_ARE_CHECKED {
        @Override
        public void check() {
            for (String name : List.of("", "1", "-a", "a b", "a>", "aa=", "OnClick", "srcdoc")) {
                assertThrows(IllegalArgumentException.class, () -> provided(name, "x", "[a](b)", RawHtml.ESCAPE));
            }
            assertTrue(provided("onclick", "x", "a", RawHtml.ALLOW).contains(" onclick=\"x\""));
            for (String name : List.of("href", "CITE", "src", "srcset", "ping")) {
                assertTrue(provided(name, "javascript:x", "a", RawHtml.ALLOW).contains(name + "=\"\""));
                assertTrue(provided(name, "a 1x, b", "a", RawHtml.ALLOW).contains(name + "=\"a 1x, b\""));
                assertTrue(
                        provided(name, "data:image/png;a", "a", RawHtml.ALLOW).contains(name + "=\"\""));
                assertEquals(
                        name.startsWith("src"),
                        provided(name, "data:image/png;a", "![](b)", RawHtml.ALLOW)
                                .contains("data:"));
            }
            assertTrue(provided("srcset", "a,javascript:x", "a", RawHtml.ALLOW).contains("srcset=\"\""));
            assertTrue(provided("a-_:.1", "javascript:x", "a", RawHtml.ESCAPE).contains("=\"javascript:x\""));
        }
    },

    A_CUSTOM_SYNTAX_ENDS_WITHIN_ITS_TEXT_AND_MAKES_NO_LINK_IN_A_LINK {
        @Override
        public void check() {
            Link link = Link.of("u", "", Text.of("l"));
            Markdown markdown = Markdown.builder()
                    .inlineSyntax('@', (text, at) -> InlineSyntax.Match.of(2, link))
                    .inlineSyntax('%', (text, at) -> InlineSyntax.Match.of(1, Emphasis.of(link)))
                    .inlineSyntax('^', (text, at) -> InlineSyntax.Match.of(1, CodeSpan.of("c")))
                    .build();
            assertHtml(markdown, "[@é%^](b)@a", "<p><a href=\"b\">@é%<code>c</code></a><a href=\"u\">l</a></p>\n");
            assertTrue(assertThrows(IllegalStateException.class, () -> markdown.toHtml("@"))
                    .getMessage()
                    .contains("past the text"));
            assertTrue(assertThrows(IllegalStateException.class, () -> markdown.toHtml("@🚀"))
                    .getMessage()
                    .contains("surrogate"));
            assertEquals(
                    "<p><a href=\"b\">l</a><a href=\"u\">l</a></p>\n",
                    markdown.toHtml(Document.of(Paragraph.of(Link.of("b", "", link), link))));
        }
    },

    ONLY_AN_OPEN_ANCHOR_OF_A_RENDERER_IS_A_LINK {
        @Override
        public void check() {
            assertWrapped("<a>", "</a>", "<a>b</a>");
            assertWrapped("<a></a>", "</a>", "<a></a><a href=\"c\">b</a></a>");
            assertWrapped("<a>", "<a></a>", "<a><a href=\"c\">b</a><a></a>");
            assertWrapped("<abbr>", "</abbr>", "<abbr><a href=\"c\">b</a></abbr>");
            Markdown inside = Markdown.builder()
                    .renderer(Text.class, (text, out) -> out.html("<a b'c d='>'>e<a f=\""))
                    .build();
            assertHtml(inside, "[b](c)", "<p><a href=\"c\">e</a></p>\n");
        }
    },

    A_DUE_CHECKBOX_BELONGS_TO_ITS_ITEM {
        @Override
        public void check() {
            String source = "- [x] a\n\n  b";
            String box = "<input checked=\"\" disabled=\"\" type=\"checkbox\"> ";
            Markdown bare = Markdown.builder()
                    .gfm()
                    .renderer(Paragraph.class, (paragraph, out) -> out.children())
                    .build();
            assertHtml(bare, source, "<ul>\n<li>\n" + box + "a\nb\n</li>\n</ul>\n");
            Markdown empty = Markdown.builder()
                    .gfm()
                    .renderer(Paragraph.class, (paragraph, out) -> {})
                    .build();
            assertHtml(empty, source, "<ul>\n<li>" + box + "</li>\n</ul>\n");
            List<String> seen = new ArrayList<>();
            Markdown.builder()
                    .gfm()
                    .extensions(Extension.FOOTNOTES)
                    .attributeProviderWithAncestors((node, tag, attributes, ancestors) -> {
                        if (tag.matches("input|em")) {
                            Stream.concat(Stream.of(node), ancestors.stream())
                                    .forEach(each -> seen.add(each.getClass().getSimpleName()));
                        }
                    })
                    .build()
                    .toHtml("[^n]\n\n[^n]: - [x] *a*\n\n      b");
            assertEquals(
                    "ListItem ListBlock FootnoteDefinition Document"
                            + " Emphasis Paragraph ListItem ListBlock FootnoteDefinition Document",
                    String.join(" ", seen));
        }
    },

    EACH_PADDED_CELL_COSTS_ITS_TAGS {
        @Override
        public void check() {
            String source = "a|b|c\n-|-|-:\nd";
            for (boolean positions : List.of(false, true)) {
                int cost = "<td></td>\n<td align=\"right\"></td>\n".length()
                        + (positions ? 2 * " data-sourcepos=\"1000:10-1000:9\"".length() : 0);
                Markdown.Builder builder = Markdown.builder().gfm().sourcePositions(positions);
                String html = builder.build().toHtml(source);
                assertHtml(builder.maxExpansion(cost).build(), source, html);
                Markdown less = builder.maxExpansion(cost - 1L).build();
                assertThrows(LimitExceededException.class, () -> less.toHtml(source));
            }
        }
    },

    A_RESOLVED_TARGET_SPENDS_THE_BUDGET {
        @Override
        public void check() {
            Markdown markdown = Markdown.builder()
                    .referenceResolver(label -> Optional.of(LinkTarget.of("ab", "c")))
                    .maxExpansion(3)
                    .build();
            assertHtml(markdown, "[d]", "<p><a href=\"ab\" title=\"c\">d</a></p>\n");
            assertThrows(LimitExceededException.class, () -> markdown.toHtml("[d] [d]"));
        }
    },

    A_DELIMITER_THAT_MAKES_A_LINK_HOLDS_NO_OTHER {
        @Override
        public void check() {
            Markdown markdown = Markdown.builder()
                    .delimiterSyntax('%', 1, 1, (length, children) -> Link.of("u", "", children))
                    .delimiterSyntax('^', 1, 1, (length, children) -> Emphasis.of(Link.of("u", ""), children.get(0)))
                    .build();
            assertHtml(markdown, "%a *b <cc:d>*%", "<p><a href=\"u\">a <em>b cc:d</em></a></p>\n");
            assertEquals(
                    List.of(LinkKind.INLINE, LinkKind.AUTOLINK),
                    markdown.parse("^<cc:d>^").descendants(Link.class).stream()
                            .map(Link::kind)
                            .toList());
        }
    },

    A_SHORT_INPUT_PASSES_THE_INPUT_LIMIT_BY_ITS_BYTES {
        @Override
        public void check() {
            assertHtml(Markdown.builder().maxInput(6).build(), "漢字", "<p>漢字</p>\n");
            assertThrows(
                    LimitExceededException.class,
                    () -> Markdown.builder().maxInput(5).build().toHtml("漢字"));
            Markdown exact = Markdown.builder()
                    .headingIds(true)
                    .headingIdPrefix("-")
                    .maxExpansion(1)
                    .build();
            assertHtml(exact, "# [a]\n[a]: b", "<h1 id=\"-a\"><a href=\"b\">a</a></h1>\n");
        }
    };

    /** Fails unless the fast parser is right on both sides. */
    public abstract void check();

    private static void assertHtml(Markdown markdown, String source, String html) {
        assertEquals(html, markdown.toHtml(source));
        assertEquals(html, markdown.toHtml(markdown.parse(source)));
        if (UTF_8.newEncoder().canEncode(source)) {
            assertEquals(html, new String(markdown.toHtml(source.getBytes(UTF_8)), UTF_8));
        }
    }

    private static String provided(String name, String value, String source, RawHtml rawHtml) {
        return Markdown.builder()
                .rawHtml(rawHtml)
                .attributeProvider((node, tag, attributes) -> attributes.put(name, value))
                .build()
                .toHtml(source);
    }

    private static void assertWrapped(String before, String after, String html) {
        Markdown markdown = Markdown.builder()
                .renderer(
                        Emphasis.class,
                        (node, out) -> out.html(before).children().html(after))
                .build();
        assertHtml(markdown, "*[b](c)*", "<p>" + html + "</p>\n");
    }
}
