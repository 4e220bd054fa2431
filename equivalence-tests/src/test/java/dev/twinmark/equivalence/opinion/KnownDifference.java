package dev.twinmark.equivalence.opinion;

import static dev.twinmark.equivalence.opinion.KnownDifference.Cause.ITS_FAULT;
import static dev.twinmark.equivalence.opinion.KnownDifference.Cause.RULING;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Every kind of difference between our parsers and commonmark-java. Each has the pattern that a fully shrunk input of
 * that kind matches, one such input, and what each side makes of it.
 */
enum KnownDifference {
    /** 4.6, 4.7, 6.3, 6.6 and 4.2 all say "spaces or tabs". */
    FORM_FEED_AND_VERTICAL_TAB_AS_SPACE(
            ITS_FAULT, "[<\\[#].*[\\f\\x0B]|[\\f\\x0B]\\[a]:", "<a\f>", "<p>&lt;a\f&gt;</p>\n", "<a\f>\n"),

    /** 4.5 and 6.3 strip spaces, tabs and line endings only. */
    CONTROLS_TRIMMED_FROM_INFO_OR_LABEL(
            ITS_FAULT,
            "(```|~~~)[^\n]*[\\x01-\\x08\\x0B\\f\\x0E-\\x1F]|\\[[\\x01-\\x08\\x0E-\\x1F]|[\\x01-\\x08\\x0E-\\x1F]]",
            "[a]:a\n[a\b]",
            "<p>[a\b]</p>\n",
            "<p><a href=\"a\">a\b</a></p>\n"),

    /** 6.3 bars only ASCII control characters from a destination. */
    C1_CONTROL_ENDS_A_DESTINATION(
            ITS_FAULT, "][(:].*[\\x80-\\x9F]", "[](\u0085)", "<p><a href=\"%C2%85\"></a></p>\n", "<p>[](\u0085)</p>\n"),

    /** 6.5 bars ASCII control characters, of which U+007F is one. */
    DELETE_IN_AN_AUTOLINK(
            ITS_FAULT,
            "<aa:\\x7F>",
            "<aa:\u007F>",
            "<p>&lt;aa:\u007F&gt;</p>\n",
            "<p><a href=\"aa:%7F\">aa:\u007F</a></p>\n"),

    /** 6.6 bars only spaces, tabs, line endings and six marks from an unquoted attribute value. */
    CONTROL_IN_AN_UNQUOTED_VALUE(
            ITS_FAULT, "<a a=[\\x01-\\x08\\x0E-\\x1F]>", "<a a=\u001F>", "<a a=\u001F>\n", "<p><a a=\u001F></p>\n"),

    /** 2.5 recognises references in any context but code. */
    REFERENCE_IN_AN_AUTOLINK_NOT_DECODED(
            ITS_FAULT,
            "<aa:&#?\\w+;>",
            "<aa:&lt;>",
            "<p><a href=\"aa:%3C\">aa:&lt;</a></p>\n",
            "<p><a href=\"aa:&amp;lt;\">aa:&amp;lt;</a></p>\n"),

    /** 5.2 removes only the item's own indentation from its lines. */
    SPACES_OF_A_BLANK_LINE_IN_AN_ITEM_DROPPED(
            ITS_FAULT,
            "[-+*.)].*\n[ \t>]*[ \t](\n|\\z)",
            "- ```\n   ",
            "<ul>\n<li>\n<pre><code> \n</code></pre>\n</li>\n</ul>\n",
            "<ul>\n<li>\n<pre><code>\n</code></pre>\n</li>\n</ul>\n"),

    /** 4.6 runs an unclosed block to the last line of its container. */
    LAST_BLANK_LINE_OF_AN_HTML_BLOCK_DROPPED(
            ITS_FAULT, "(?i)<([!?]|pre|script|style|textarea)[^\n]*\n[ >]*\n?\\z", "<?\n\n", "<?\n\n", "<?\n"),

    /** 4.6 excludes these four names from start condition 7. */
    SELF_CLOSED_VERBATIM_TAG_STARTS_A_BLOCK(
            ITS_FAULT, "(?i)<(pre|script|style|textarea)/>", "<pre/>", "<p><pre/></p>\n", "<pre/>\n"),

    /** 4.7 allows no further character on the line. */
    SECOND_DEFINITION_ON_ONE_LINE(ITS_FAULT, "]:[^\n]+[ \t]\\[[^\n]*", "[a]:a [a]:a", "<p>[a]:a [a]:a</p>\n", ""),

    /** 6.3 asks for Unicode case folding, which keeps dotless i apart. */
    DOTLESS_I_MATCHES_I(ITS_FAULT, "\\[ı]", "[I]:a\n[ı]", "<p>[ı]</p>\n", "<p><a href=\"a\">ı</a></p>\n"),

    /** 6.3: blank brackets are no label, so they do not stop a shortcut reference. */
    BLANK_BRACKETS_STOP_A_SHORTCUT(
            ITS_FAULT, "]\\[\\s+]", "[a]:a\n[a][ ]", "<p><a href=\"a\">a</a>[ ]</p>\n", "<p>[a][ ]</p>\n"),

    /** 6.3 limits every label to 999 characters, which 2.1 defines as code points. */
    LENGTH_OF_A_LABEL(
            ITS_FAULT,
            "\\[([^\\[]{1000}|\\x{1F600}{400})",
            "[a a]:a\n[a" + " ".repeat(998) + "a]",
            "<p>[a" + " ".repeat(998) + "a]</p>\n",
            "<p><a href=\"a\">a" + " ".repeat(998) + "a</a></p>\n"),

    /** 2.1 has three line endings. */
    UNICODE_SEPARATOR_ENDS_AN_HTML_START(
            ITS_FAULT, "<[^\n]+[\\x85\\u2028\\u2029]\\z", "<p\u2029", "<p>&lt;p\u2029</p>\n", "<p\u2029\n"),

    /** 5.1 and 5.2 nest without limit; it reads what is below 100 open blocks as text, with no error. */
    DEEP_NESTING_BECOMES_TEXT(
            ITS_FAULT,
            "\\A(([-+*]|1[.)])[ \t]+|> ?){50}",
            ">".repeat(101),
            "<blockquote>\n".repeat(101) + "</blockquote>\n".repeat(101),
            "<blockquote>\n".repeat(100) + "<p>&gt;</p>\n" + "</blockquote>\n".repeat(100)),

    TAB_SPLIT_BY_THE_INDENTATION_OF_A_FENCE(
            RULING,
            "[ \t](```|~~~)\n[ >]*\t",
            " ```\n\t",
            "<pre><code>   \n</code></pre>\n",
            "<pre><code>\t\n</code></pre>\n"),

    BLANK_LINE_IN_AN_UNCLOSED_FENCE_LOOSENS_A_LIST(
            RULING,
            "[-+*.)]([ \t]+|.*\n[ \t>]+)(```|~~~)\n[ >]*\n.",
            "- ```\n\n- a",
            "<ul>\n<li>\n<pre><code>\n</code></pre>\n</li>\n<li>a</li>\n</ul>\n",
            "<ul>\n<li>\n<pre><code>\n</code></pre>\n</li>\n<li>\n<p>a</p>\n</li>\n</ul>\n"),

    WHITE_SPACE_AROUND_THE_LANGUAGE(
            RULING,
            "\\A(```|~~~)a?(\t|&(#0*(9|1[0-3]|32)|#[xX]0*([9a-dA-D]|20)|Tab|NewLine);)",
            "```a\ta",
            "<pre><code class=\"language-a\"></code></pre>\n",
            "<pre><code class=\"language-a\ta\"></code></pre>\n"),

    EMPTY_TITLE_GIVES_AN_ATTRIBUTE(
            RULING,
            "][(:].*\\s(\"\"|''|\\(\\))",
            "[](a \"\")",
            "<p><a href=\"a\"></a></p>\n",
            "<p><a href=\"a\" title=\"\"></a></p>\n"),

    RAW_HTML_LEFT_OUT_OF_ALT(
            RULING,
            "!\\[<.+>]",
            "![<a>]()",
            "<p><img src=\"\" alt=\"&lt;a&gt;\" /></p>\n",
            "<p><img src=\"\" alt=\"\" /></p>\n"),

    /** It asks the JDK, to which a character of a later Unicode version is unassigned. U+20C3 is a symbol since 18. */
    PUNCTUATION_NEWER_THAN_THE_JDK(
            RULING, "\\p{Cn}[*_]|[*_]\\p{Cn}", "\u20C3*.*", "<p>\u20C3<em>.</em></p>\n", "<p>\u20C3*.*</p>\n"),

    BYTE_ORDER_MARK_KEPT(RULING, "\\A\\uFEFF\\z", "\uFEFF", "", "<p>\uFEFF</p>\n"),

    LONE_SURROGATE_KEPT(RULING, "\\A\\p{Cs}\\z", "\uD800", "<p>\uFFFD</p>\n", "<p>\uD800</p>\n");

    enum Cause {
        /** The specification's text decides against commonmark-java. */
        ITS_FAULT,
        /** The specification is silent, and docs/rulings.md or docs/tree.md has our answer. */
        RULING
    }

    final Cause cause;
    final String example;
    final String ours;
    final String theirs;
    private final Pattern shrunk;

    KnownDifference(Cause cause, String shrunk, String example, String ours, String theirs) {
        this.cause = cause;
        this.shrunk = Pattern.compile(shrunk, Pattern.DOTALL);
        this.example = example;
        this.ours = ours;
        this.theirs = theirs;
    }

    static Optional<KnownDifference> of(String shrunkInput) {
        return Stream.of(values())
                .filter(kind -> kind.shrunk.matcher(shrunkInput).find())
                .findFirst();
    }
}
