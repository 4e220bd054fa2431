package dev.twinmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.SAXParserFactory;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The options of HTML that need a tree, and XML, plain text and mdast. */
class OutputsTest {
    private static final Markdown MARKDOWN = MarkdownTest.everyExtension().build();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Hello, World!                  | hello-world
            a  -  b_c                      | a-----b_c
            `Vec<T>` *and* [x](y)          | vect-and-x
            <b>bold</b> ![logo](x)         | bold-
            ÉCOLE 中文：標題 🎉            | école-中文標題-
            """)
    void aHeadingIdIsGitHubs(String heading, String id) {
        assertEquals(id, MARKDOWN.outline(MARKDOWN.parse("# " + heading)).get(0).id());
    }

    @Test
    void idsAreUniqueEvenAgainstNumberedHeadings() {
        Markdown markdown =
                Markdown.builder().headingIds(true).headingIdPrefix("\"").build();
        assertEquals(
                "<h1 id=\"&quot;a\">a</h1>\n<h1 id=\"&quot;a-1\">a 1</h1>\n<h1 id=\"&quot;a-2\">a</h1>\n<h1 id=\"&quot;a-1-1\">a-1</h1>\n",
                markdown.toHtml("# a\n# a 1\n# a\n# a-1"));
    }

    @Test
    void theOutlineNestsByLevelAndLeavesOutFootnotes() {
        Document tree = MARKDOWN.parse("## a\n# b\n### c\n> ## d\n\n[^n]: # e\n\n# f");
        assertEquals("[#a, #b[#c, #d], #f]", MARKDOWN.outline(tree).toString());
    }

    @Test
    void onlyALoneParagraphIsUnwrapped() {
        Markdown markdown = Markdown.builder().unwrapParagraph(true).build();
        assertEquals("<a href=\"b\">a</a>", markdown.toHtml("[a]\n\n[a]: b"));
        assertEquals("<p>a</p>\n<p>b</p>\n", markdown.toHtml("a\n\nb"));
        assertEquals("<blockquote>\n<p>a</p>\n</blockquote>\n", markdown.toHtml("> a"));
    }

    @Test
    void sourcePositionsComeAfterOtherAttributes() {
        assertEquals("""
                <ol start="2" data-sourcepos="1:1-2:4">
                <li data-sourcepos="1:1-2:4">a
                <h1 data-sourcepos="2:4-2:4"></h1>
                </li>
                </ol>
                """, Markdown.builder().sourcePositions(true).build().toHtml("2. a\n   #"));
    }

    @Test
    void footnotesFollowTheDocumentInTheOrderOfTheirReferences() {
        String back = "\" class=\"footnote-backref\" data-footnote-backref aria-label=\"Back to content\">↩";
        assertEquals("""
                <p><sup class="footnote-ref"><a href="#fn-b" id="fnref-b" data-footnote-ref>1</a></sup>\
                <sup class="footnote-ref"><a href="#fn-a" id="fnref-a" data-footnote-ref>2</a></sup>\
                <sup class="footnote-ref"><a href="#fn-b" id="fnref-b-2" data-footnote-ref>1</a></sup></p>
                <section class="footnotes" data-footnotes>
                <ol>
                <li id="fn-b">
                <p>y <a href="#fnref-b…</a> <a href="#fnref-b-2…<sup class="footnote-ref">2</sup></a></p>
                </li>
                <li id="fn-a">
                <hr />
                <a href="#fnref-a…</a>
                </li>
                </ol>
                </section>
                """.replace("…", back), MARKDOWN.toHtml("[^b][^a][^B]\n\n[^a]: ***\n[^b]: y\n[^unused]: z"));
    }

    @Test
    void xmlEscapesWhatAParserWouldLoseOrRefuse() {
        assertEquals("""
                <?xml version="1.0" encoding="UTF-8"?>
                <!DOCTYPE document SYSTEM "CommonMark.dtd">
                <document xmlns="http://commonmark.org/xml/1.0">
                  <paragraph>
                    <link destination="javascript:b" title="&#9;&#10;&quot;">
                      <text>&#13;\uFFFD&lt;</text>
                    </link>
                  </paragraph>
                  <block_quote />
                </document>
                """, MARKDOWN.toXml(MARKDOWN.parse("[&#13;&#1;<](javascript:b '\t\n\"')\n> [c]: d")));
    }

    @Test
    void xmlIsValidAgainstTheDtd() throws Exception {
        Path folder = Path.of(System.getProperty("twinmark.data", "../shared"), "commonmark");
        Assumptions.assumeTrue(Files.exists(folder.resolve("CommonMark.dtd")), () -> folder + " has no DTD");
        Markdown markdown = Markdown.commonMark();
        String source = MarkdownTest.EVERYTHING + Files.readString(folder.resolve("spec.txt"));
        InputSource xml = new InputSource(new StringReader(markdown.toXml(markdown.parse(source))));
        xml.setSystemId(folder.resolve("document.xml").toUri().toString());
        SAXParserFactory factory = SAXParserFactory.newInstance();
        factory.setValidating(true);
        List<String> errors = new ArrayList<>();

        factory.newSAXParser().parse(xml, new DefaultHandler() {
            @Override
            public void error(SAXParseException error) {
                // The DTD's own declarations of xml:space are not enumerations, as XML requires.
                if (!error.getSystemId().endsWith(".dtd")) {
                    errors.add(error.getMessage());
                }
            }
        });
        assertEquals(List.of(), errors);
    }

    @Test
    void plainTextKeepsWordsAndListStructure() {
        assertEquals("""
                One two three

                Four five six  x [^n] a b www.e.f http://c.d
                é 中 𝄞 &
                end

                Note
                - [x] done
                - code

                3. a

                4. b

                a\tb
                c\t

                indented

                y

                [^n]: Note
                """, MARKDOWN.toText(MARKDOWN.parse(MarkdownTest.EVERYTHING)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            one<br>two <BR/>⏎three <b>f</b>our                                        # one two three four
            <details>⏎<summary>A &amp; <i>b</i></summary>⏎c⏎  d < e⏎</details>        # A & b⏎c d < e
            <div title="a>b" c='>'><!-- d --><script>e<p></script><style>f</style>g   # g
            <table><tr><td>a</td> <td>b<tr><th>c                                      # a→b⏎c
            <pre>⏎a⏎  b</pre>                                                         # a⏎  b
            <p>a<!-- b                                                                # a
            x|y⏎-|-⏎a<br>b|c                                                          # x→y⏎a b→c
            """)
    void plainTextHasTheWordsOfRawHtml(String markdown, String text) {
        assertEquals(
                text.replace('⏎', '\n').replace('→', '\t') + "\n",
                MARKDOWN.toText(MARKDOWN.parse(markdown.replace('⏎', '\n'))));
    }

    @Test
    void aNodesTextIsItsWords() {
        Document tree = MARKDOWN.parse("# A *b* `c` [d](/e) <b>f</b>\n- g\nh\n\n      i\n\n[j]: /k\n\nl|m\n-|-");
        assertEquals("A b c d f", tree.child(0).text());
        assertEquals("d", tree.descendants(Link.class).get(0).text());
        assertEquals("A b c d f\ng\nh\ni\nl\tm", tree.text());
    }

    @Test
    void mdastTellsRemarkWhatMathAndAlertsAre() throws IOException {
        JsonNode alert = mdast("> [!TIP]\n> $$b$$").at("/children/0");
        assertEquals(
                "markdown-alert-tip", alert.at("/data/hProperties/className/1").asText());
        assertEquals("[!TIP]", alert.at("/children/0/children/0/value").asText());
        JsonNode math = alert.at("/children/1/children/0/data");
        assertEquals("code", math.get("hName").asText());
        assertEquals("math-display", math.at("/hProperties/className/1").asText());
    }

    @Test
    void streamedOutputIsTheSameWhetherItIsHeldOrWrittenTwice() throws IOException {
        for (String source : List.of(MarkdownTest.EVERYTHING, "> - " + "a".repeat(4_300_000))) {
            Document tree = MARKDOWN.parse(source);
            StringBuilder out = new StringBuilder();
            MARKDOWN.toJson(tree, out);
            MARKDOWN.toText(tree, out);
            MARKDOWN.toCommonMark(tree, out);
            assertTrue(
                    (MARKDOWN.toJson(tree) + MARKDOWN.toText(tree) + MARKDOWN.toCommonMark(tree)).contentEquals(out));
        }
    }

    @Test
    void paddingIsChargedWhatItCostsInJsonAndARefusalWritesNothing() {
        Markdown markdown = Markdown.builder().gfm().maxExpansion(50_000).build();
        Document tree = markdown.parse("a|b\n-|-\n" + "c\n".repeat(1_000));
        StringBuilder out = new StringBuilder();
        LimitExceededException refusal = assertThrows(LimitExceededException.class, () -> markdown.toJson(tree, out));
        assertEquals(LimitExceededException.Limit.EXPANSION, refusal.limit());
        assertEquals("", out.toString());
    }

    @Test
    void mdastHasItsOwnConventionsForTextCodeAndPositions() throws IOException {
        JsonNode item = mdast("- a\n  b `c\n   d` \n\n  [E\\*]\n\n[e\\*]: f").at("/children/0/children/0");
        JsonNode paragraph = item.at("/children/0");

        assertTrue(item.get("spread").asBoolean());
        assertEquals("a\nb ", paragraph.at("/children/0/value").asText());
        assertEquals("c\n d", paragraph.at("/children/1/value").asText());
        assertEquals(
                "{\"line\":3,\"column\":7,\"offset\":17}",
                paragraph.at("/position/end").toString());
        assertEquals("e\\*", item.at("/children/1/children/0/identifier").asText());
        assertEquals("E*", item.at("/children/1/children/0/label").asText());
    }

    @Test
    void mdastNamesEveryKindOfNode() throws IOException {
        assertEquals(
                "blockquote break code definition delete element emphasis footnoteDefinition footnoteReference heading html image"
                        + " inlineCode inlineMath link linkReference list listItem math paragraph root strong table"
                        + " tableCell tableRow text thematicBreak yaml",
                String.join(
                        " ",
                        mdast(MarkdownTest.EVERYTHING).findValuesAsText("type").stream()
                                .distinct()
                                .sorted()
                                .toList()));
    }

    @Test
    void jsonEscapesControlCharacters() throws IOException {
        assertEquals(
                "\u0001\"\\\t\r",
                mdast("&#1;\"\\\\\t&#13;").at("/children/0/children/0/value").asText());
    }

    private static JsonNode mdast(String source) throws IOException {
        return new ObjectMapper().readTree(MARKDOWN.toJson(MARKDOWN.parse(source)));
    }
}
