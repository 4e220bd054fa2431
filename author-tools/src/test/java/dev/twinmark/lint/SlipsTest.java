package dev.twinmark.lint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.Documents;
import dev.twinmark.explain.Advice;
import dev.twinmark.explain.Edit;
import dev.twinmark.model.options.Options;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The mistakes that leave syntax in the output as text. */
class SlipsTest {
    private static final Linter LINTER = Linter.of(Options.GFM);

    private static Arguments fixed(Code code, String markdown, String fixed) {
        return Arguments.of(code, markdown, fixed);
    }

    private static Arguments leftAlone(Code code, String markdown) {
        return Arguments.of(code, markdown, markdown);
    }

    private static List<Code> codes(Linter linter, String markdown) {
        return linter.lint(markdown).stream().map(Finding::code).distinct().toList();
    }

    static Stream<Arguments> slips() {
        return Stream.of(
                fixed(Code.UNCLOSED_EMPHASIS, "**Owner: **Ann", "**Owner:** Ann"),
                fixed(Code.UNCLOSED_EMPHASIS, "**Owner: **Ann, **Due: **May", "**Owner:** Ann, **Due:** May"),
                fixed(Code.UNCLOSED_EMPHASIS, "**Owner: **Ann and **Bo**", "**Owner:** Ann and **Bo**"),
                fixed(Code.UNCLOSED_EMPHASIS, "** Very ** good", "**Very** good"),
                fixed(Code.UNCLOSED_EMPHASIS, "**bold **text", "**bold** text"),
                leftAlone(Code.UNCLOSED_EMPHASIS, "It is ** very ** good"),
                leftAlone(Code.UNCLOSED_EMPHASIS, "an *italic * word"),
                fixed(Code.UNCLOSED_EMPHASIS, "**Note:**this, 2**8", "**Note**:this, 2**8"),
                fixed(Code.UNCLOSED_EMPHASIS, "**a [b](/c) ** \nd", "**a [b](/c)** \nd"),
                fixed(Code.UNCLOSED_EMPHASIS, "*Note: *text, ~~old ~~.", "*Note:* text, ~~old~~."),
                fixed(Code.UNCLOSED_EMPHASIS, "__Title __", "__Title__"),
                fixed(Code.UNCLOSED_EMPHASIS, "**重要。**次", "**重要**。次"),
                fixed(Code.UNCLOSED_EMPHASIS, "**甲：**一**乙：**二", "**甲**：一**乙**：二"),
                fixed(Code.UNCLOSED_EMPHASIS, "**注意：**这是**重点**", "**注意**：这是**重点**"),
                fixed(Code.UNCLOSED_EMPHASIS, "これは**「重要」**です", "これは「**重要**」です"),
                fixed(Code.UNCLOSED_EMPHASIS, "这是__重点__内容", "这是**重点**内容"),
                fixed(Code.UNCLOSED_EMPHASIS, "a | b\n-|-\n|**c **|d|", "a | b\n-|-\n|**c**|d|"),
                leftAlone(Code.UNCLOSED_EMPHASIS, "**所有权（ownership）**是"),
                leftAlone(Code.UNCLOSED_EMPHASIS, "**`Vec`**s"),
                leftAlone(Code.UNCLOSED_EMPHASIS, "use **left and **right"),
                leftAlone(Code.UNCLOSED_EMPHASIS, "**Warning: never closed"),
                leftAlone(Code.UNCLOSED_EMPHASIS, "**Note* this"),
                fixed(Code.SPACED_LINK, "[docs] (url)", "[docs](url)"),
                fixed(
                        Code.SPACED_LINK,
                        "![a *b*]  (https://example.org/c.png \"d\")",
                        "![a *b*](https://example.org/c.png \"d\")"),
                fixed(Code.SPACED_LINK, "[docs]\n(docs/a.md)", "[docs](docs/a.md)"),
                fixed(Code.BROKEN_LINK, "[a](my notes.md \"b\")", "[a](<my notes.md> \"b\")"),
                fixed(Code.BROKEN_LINK, "![a](shot (1).png)", "![a](<shot (1).png>)"),
                fixed(Code.BROKEN_LINK, "[文档]（https://example.org）", "[文档](https://example.org)"),
                fixed(Code.BROKEN_LINK, "(docs)[./a.md]", "[docs](./a.md)"),
                leftAlone(Code.BROKEN_LINK, "[a](https://example.org the site)"),
                leftAlone(Code.BROKEN_LINK, "[a](https://example.org and so on"),
                leftAlone(Code.BROKEN_LINK, "[[a](/b)](/c)"),
                leftAlone(Code.BROKEN_LINK, "a` [`b`](https://example.org)"),
                leftAlone(Code.BROKEN_LINK, "[docs](my file)"),
                leftAlone(Code.SPACED_LINK, "[Acme] (acme.com)"),
                leftAlone(Code.UNDEFINED_REFERENCE, "[the guide][guide]"),
                leftAlone(Code.UNDEFINED_REFERENCE, "[text][ref]"),
                fixed(Code.BROKEN_TABLE, "`a|b` | c\n--|--", "`a\\|b` | c\n--|--"),
                fixed(Code.INVISIBLE_CHARACTER, "_a_\u200B *b\u00A0*c", "_a_ *b*\u00A0c"),
                leftAlone(Code.UNDEFINED_REFERENCE, "See [guide][] or ![a][b1]."),
                fixed(Code.BROKEN_DEFINITION, "See [it][k].\n[k]: /url", "See [it][k].\n\n[k]: /url"),
                fixed(Code.UNSPACED_HEADING, "##Setup\n[go](#setup)", "## Setup\n[go](#setup)"),
                fixed(Code.UNSPACED_HEADING, "text\n###1.0###", "text\n### 1.0 ###"),
                fixed(Code.UNSPACED_HEADING, "#Title", "# Title"),
                leftAlone(Code.UNSPACED_HEADING, "text\n\n#Getting started"),
                fixed(
                        Code.BROKEN_TABLE,
                        "| a | b | c |\n|---|--:|\n| 1 | 2 | 3 |",
                        "| a | b | c |\n|---|--:|---|\n| 1 | 2 | 3 |"),
                fixed(Code.BROKEN_TABLE, "a | b\n--+--|\n1 | 2", "a | b\n--|--\n1 | 2"),
                leftAlone(Code.BROKEN_TABLE, "| a | b |\n|-|-|-|\n| 1 | 2 | 3 |"),
                leftAlone(Code.MISSING_FRAGMENT, "# Set-up\n[go](#setup)"),
                leftAlone(Code.MISSING_FRAGMENT, "# A\n[go]\n\n[go]: #a-1"),
                fixed(Code.INVISIBLE_CHARACTER, "#\u00A0Title\u00A0two", "# Title\u00A0two"),
                fixed(Code.INVISIBLE_CHARACTER, "1.\u3000a\n2.\u3000b", "1. a\n2. b"),
                fixed(Code.INVISIBLE_CHARACTER, "a\n\n\uFEFF# b", "a\n\n# b"),
                fixed(Code.INVISIBLE_CHARACTER, "- a\n\u00A0\u00A0- b", "- a\n  - b"),
                fixed(Code.INVISIBLE_CHARACTER, "##\u200BTitle", "## Title"),
                fixed(Code.INVISIBLE_CHARACTER, "a\n\n\uFEFF[k]: /u", "a\n\n[k]: /u"),
                fixed(Code.INVISIBLE_CHARACTER, "- [\u00A0] a", "- [ ] a"),
                fixed(Code.INVISIBLE_CHARACTER, "Title\n=====\u200B", "Title\n====="),
                fixed(Code.INVISIBLE_CHARACTER, "a|b\n|\u00A0-|-|", "a|b\n| -|-|"),
                fixed(Code.INVISIBLE_CHARACTER, "```\na\u00A0b\n```\u200B\ntext", "```\na\u00A0b\n```\ntext"),
                fixed(Code.INVISIBLE_CHARACTER, "**bold\u00A0** text", "**bold** text"),
                fixed(Code.INVISIBLE_CHARACTER, "**Note:**\u200B text", "**Note:** text"),
                fixed(Code.INVISIBLE_CHARACTER, "[a]\u200B(b) [c](/d\u200B)", "[a](b) [c](/d)"),
                fixed(Code.INVISIBLE_CHARACTER, "[k]:\u00A0/u", "[k]: /u"),
                leftAlone(Code.INVISIBLE_CHARACTER, "\u3000\u30001. 正文"));
    }

    @ParameterizedTest
    @MethodSource("slips")
    void aSlipIsFoundAndFixedAlikeInAContainerAndWithAnyLineEnding(Code code, String markdown, String fixed) {
        for (String prefix : List.of("", "> ")) {
            UnaryOperator<String> placed = text -> Documents.inside(prefix, text)
                    .replace("> \n", ">\n")
                    .replace("\n", prefix.isEmpty() ? "\r\n" : "\n");
            assertEquals(List.of(code), codes(LINTER, placed.apply(markdown)), placed.apply(markdown));
            assertEquals(placed.apply(fixed), LINTER.fix(placed.apply(markdown)).text());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#123",
                "#123 fixes it",
                "#fff",
                "#include <a.h>",
                "#tag #other",
                "#!/bin/sh",
                "text\n\n#hashtag",
                "- #Tag",
                "\\##Setup",
                "####### a",
                "a[i][j]",
                "m [i][j] and [0-9][a-z]",
                "- [Fix][core] it",
                "12:00 [INFO][main] up",
                "[1][2] and [^a][^b]",
                "a [string, number][] is",
                "2**8",
                "2 ** 8 and x ** y",
                "f(*args, **kwargs) and g(**kwargs)",
                "char **argv, int **p",
                "src/** and **/a.js",
                "2 * 3 * 4",
                "*ptr and *other",
                "snake_case_name and _a _b",
                "price** applies",
                "5* hotel, 4* inn",
                "\\*\\*a \\*\\*",
                "`**a **`",
                "is *** or *** now",
                "*ptr * 2",
                "run [options][file]",
                "##123",
                "[1] (see below)",
                "[a] (b)",
                "- [x] (https://example.org)",
                "fn[0](a, b)",
                "[a](b c)",
                "[x] (#12)",
                "\\[a] (https://example.org)",
                "a | b\n-|-\n- | -",
                "a\n|---|",
                "# A b\n# A b\n[x](#a-b-1) [y](#A-B) [z](#) [t](#top)",
                "<a name=\"x\"></a>\n<h2>Y z</h2>\n\n[x](#x) [y](#y-z)",
                "# `é.b` & c {#d}\n[x](#%C3%A9b--c-d) [y](#d)",
                "[x](other.md#a)\n\n[unused]: #b",
                "10\u00A0km, **a**\u00A0b, **注意：\u200B**文",
                "\u00A0",
                ">\u00A0quote",
                "```\n#\u00A0a\n```",
                "-5\u00A0°C",
                "**\u200Ba**"
            })
    void aLookAlikeIsNoFinding(String markdown) {
        assertEquals(List.of(), LINTER.lint(markdown));
    }

    @Test
    void aTableIsCheckedWithoutItsExtension() {
        assertEquals(List.of(Code.BROKEN_TABLE), codes(Linter.commonMark(), "a | b\n|-|\n"));
        assertEquals(List.of(), codes(Linter.commonMark(), "a | b\n|-|-|\n|-|\n"));
    }

    @Test
    void starsThatMayBeAFootnoteMarkNeedStrict() {
        assertEquals(List.of(Code.UNCLOSED_EMPHASIS), codes(LINTER.strict(), "price** applies"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[the guide][gude-x]\n\n[guide-x]: /u", "[the guide][https://example.org]"})
    void theSuggestedLabelOrDestinationGivesALink(String markdown) {
        Advice way = LINTER.lint(markdown).get(0).suggestions().get(0);
        assertTrue(Documents.html(Edit.apply(markdown, way.edits())).contains(">the guide</a>"));
    }

    @Test
    void everySlipOfOneLongParagraphIsFixed() {
        assertEquals(
                "**Owner:** Ann [a](/b)\n".repeat(400),
                LINTER.fix("**Owner: **Ann [a] (/b)\n".repeat(400)).text());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!-- twinmark-disable-next-line unspaced-heading -->\n##a\n\n##b",
                "<!-- twinmark-disable-next-line year-list, unspaced-heading -- on purpose -->\n\n##a\n\n##b",
                "##a <!-- twinmark-disable-line -->\n\n##b",
                "<!-- twinmark-disable -->\n##a\n\n##a\n<!-- twinmark-enable -->\n##b",
                "1986. a\n\n##b\n\n<!--twinmark-disable-file year-list-->",
                "<!-- twinmark-disable-next-line stray-underline -->\ntext\n-\n\n##b",
                "`<!-- twinmark-disable-file -->`\n\n##b"
            })
    void aCommentSwitchesOffWhatItNamesAndNoMore(String markdown) {
        Fixed result = LINTER.fix(markdown);
        assertEquals(markdown.replace("##b", "## b"), result.text());
        assertEquals(List.of(), result.remaining());
    }

    @Test
    void aCommentThatCannotBeFollowedIsReported() {
        assertTrue(LINTER.lint("<!-- twinmark-disable-file year-lists -->")
                .get(0)
                .message()
                .endsWith("the nearest is year-list"));
        assertEquals(List.of(Code.BAD_COMMENT), codes(LINTER, "<!-- twinmark-disable-lines -->"));
    }
}
