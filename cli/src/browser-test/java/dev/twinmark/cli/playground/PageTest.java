package dev.twinmark.cli.playground;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class PageTest {
    private static final String SOURCE = "document.querySelector('#source')";
    private static final String SELECTED =
            SOURCE + ".value.slice(" + SOURCE + ".selectionStart, " + SOURCE + ".selectionEnd)";
    private static final String PREVIEW = "document.querySelector('#preview').contentDocument";
    private static final String CURRENT_ROW = "#tree [aria-selected=true] b";

    /** A link as version 1 wrote it. Users have such links, so this text never changes. */
    private static final String PINNED_LINK =
            "#v=1&with=setext-lines%3Dlast+underline-min%3D2+strikethrough+smart&html=escape"
                    + "&text=%3Cb%3E+1%2B1+%26+%C3%A9%0A%7E%7Ea--b%7E%7E%0A%3D%3D%0A";

    private static RunningPlayground playground;
    private static Browser browser;

    @BeforeAll
    static void start() throws IOException {
        playground = new RunningPlayground("--against", "cat", "--against", "echo '<p>same</p>'");
        browser = new Browser();
    }

    @AfterAll
    static void stop() throws InterruptedException {
        playground.stop();
        browser.quit();
    }

    @BeforeEach
    void openThePage() {
        browser.emulate(1360, 860, "light");
        open("");
    }

    @AfterEach
    void noScriptFailed() {
        assertEquals(
                List.of(),
                browser.errors().stream()
                        .filter(error -> error.contains("Uncaught"))
                        .toList());
    }

    private static void open(String rest) {
        browser.open(playground.address() + rest);
    }

    @Test
    void typingUpdatesThePreviewTheHtmlAndTheTree() {
        browser.replaceText("# Title");
        browser.press(" *now*");
        browser.awaitValue(PREVIEW + ".querySelector('h1 em')?.textContent", "now");
        browser.find("#html-tab").click();
        assertEquals("<h1>Title <em>now</em></h1>", browser.find("#html").getText());
        browser.awaitText("#tree b", "document|heading|text|emphasis|text");
        browser.awaitText("#agreement", "Both parsers agree");
        assertEquals(List.of(), browser.errors());
    }

    @Test
    void aProposalChangesThePreviewAndListsExamplesAsItIsTyped() {
        browser.replaceText("> a\nb\n");
        browser.find("#open-proposal").click();
        browser.press("paragraph.laziness(c) = never");
        browser.awaitValue(PREVIEW + ".querySelector('body > p')?.textContent", "b");
        browser.awaitText("#changed .change", "<blockquote>");
        browser.awaitText("#agreement", "not compared");

        browser.press("r");
        browser.awaitText("#proposal-status", "1:25 unknown rule neverr. Did you mean never?");
        assertEquals("b", browser.value(PREVIEW + ".querySelector('body > p')?.textContent"));
        browser.find("#proposal-status button").click();
        assertEquals("24", browser.value("document.querySelector('#proposal').selectionStart"));

        browser.find("#proposal-clear").click();
        browser.awaitText("#agreement", "Both parsers agree");
        browser.awaitValue("location.hash", "#v=1&text=%3E+a%0Ab%0A");
    }

    @Test
    void aProposalStartsFromAReadingOrARuleAndTravelsInTheLink() {
        browser.find("#open-proposal").click();
        browser.find("#proposal-start [label=Readings] option:nth-child(4)").click();
        browser.awaitValue(PREVIEW + ".querySelector('h2')?.textContent", "1. Juli");
        browser.find("#proposal-start [label=Rules] option").click();
        browser.awaitValue("/^#v=2&proposal=.*numbered.*alphanumeric/.test(location.hash)", "true");
        String proposal = browser.value("document.querySelector('#proposal').value");

        browser.open(browser.value("location.href"));

        assertEquals(proposal, browser.find("#proposal").getDomProperty("value"));
        browser.awaitValue(PREVIEW + ".querySelector('h2')?.textContent", "1. Juli");
    }

    @Test
    void aLinkWithABadProposalShowsItsDocumentAndTheFault() {
        open("#v=2&proposal=a+%3D+%3Cb%3E&text=*a*");
        browser.awaitText("#proposal-status", "1:5 syntax error");
        browser.awaitValue(PREVIEW + ".querySelector('em')?.textContent", "a");
    }

    @Test
    void theCursorShowsItsNodeItsRuleAndTheRuleThatLost() {
        browser.awaitText(CURRENT_ROW, "list item");
        browser.awaitText("#why .decision", "lost setext.");
        browser.find("#source").sendKeys(Keys.chord(Keys.CONTROL, Keys.HOME), Keys.ARROW_DOWN);
        browser.awaitText(CURRENT_ROW, "thematic break");
        browser.awaitText("#backdrop .current", "------");
        browser.awaitValue(PREVIEW + ".querySelector('[data-current]')?.tagName", "HR");
    }

    @Test
    void clickingANodeSelectsItsSource() {
        browser.replaceText("😀 *é*\n\n> quote\n");
        browser.awaitText("#tree b", "block quote");
        browser.find("#node-3").click();
        assertEquals("*é*", browser.value(SELECTED));
        browser.clickInPreview("blockquote p");
        browser.awaitValue(SELECTED, "quote");
        browser.awaitText(CURRENT_ROW, "paragraph");
    }

    @Test
    void aHintOffersTheSwitchForSyntaxThatIsOff() {
        browser.replaceText("# ~~a~~");
        browser.awaitText("#hint button", "strikethrough|github");
        browser.find("#hint [aria-label='Switch on github']").click();
        browser.awaitValue(PREVIEW + ".querySelector('#a del')?.textContent", "a");
        browser.awaitValue("document.querySelector('#hint').hidden", "true");
        browser.awaitValue("new URLSearchParams(location.hash).get('with')", "github");
        browser.find("input[name=math]").click();
        browser.awaitValue("document.querySelector('input[name=github]').checked", "false");
        assertEquals("true", browser.value("document.querySelector('input[name=table]').checked"));
    }

    @Test
    void whitespaceCanBeMadeVisible() {
        browser.replaceText("a b  \n");
        browser.find("#insert-tab").click();
        String marks =
                "[...document.querySelectorAll('.space, .tab')].map(m => getComputedStyle(m, '::before').content)";
        assertEquals("[]", browser.value(marks));
        browser.find("#whitespace").click();
        assertEquals("[\"·\", \"·\", \"→\"]", browser.value(marks));
    }

    @Test
    void aRuleLinksToItsStatementNotationAndExamples() {
        String id = browser.find("#why .rule-link").getText();
        browser.find("#why .rule-link").click();
        browser.awaitText("#rulebook[open] h3", id + "|Notation|Used by");

        open("?rule=thematic-break");
        browser.awaitText("#rule .diagram", "ThematicBreak");
        browser.find("#rule .notation .rule-link").click();
        browser.awaitText("#rulebook[open] h3", "indent|Notation|Used by");

        open("?rule=setext.underline");
        String before = browser.value(SOURCE + ".value");
        browser.find("#rule .example button").click();
        assertNotEquals(before, browser.value(SOURCE + ".value"));
        browser.awaitText("#html", "</h");
        browser.back();
        browser.awaitValue(SOURCE + ".value", before);
    }

    @Test
    void theReadingsThatMatterAreSideBySideAndCanBeChosen() {
        browser.awaitText("#readings :is(.hint, button)", "setext-precedence|in-item|setext-precedence|numbered|any");
        browser.awaitValue(
                "document.querySelectorAll('#readings iframe')[2].contentDocument.querySelector('h2')?.textContent",
                "1. Juli");
        browser.find("#readings .card:nth-child(3) button").click();
        browser.awaitText("#html", "<h2>1. Juli</h2>");
        assertEquals("numbered", browser.find("[name=setext-precedence]").getDomProperty("value"));

        browser.replaceText("~~plain~~");
        browser.awaitText("#readings", "leaves this document as it is");
        browser.find("[name=strikethrough]").click();
        browser.awaitText("#html", "<del>plain</del>");
    }

    @Test
    void eachDisputeIsAnExampleThatAReadingChanges() {
        List<String> readings = List.of("setext-precedence=numbered", "setext-lines=last", "definition-title=absorb");
        for (int i = readings.size(); i > 0; i--) {
            browser.find("#examples optgroup option:nth-child(" + i + ")").click();
            browser.find("#readings [title='Use " + readings.get(i - 1) + "']");
        }
    }

    @Test
    void aWarningIsShownInPlaceAndItsFixCanBeUndone() {
        browser.awaitText("#backdrop .warned", "1.");
        browser.find("#warnings .fix").click();
        browser.awaitText("#html", "<h2>1. Juli</h2>");
        browser.awaitValue("document.querySelectorAll('#warnings li, .warned').length", "0");
        browser.find("#source").sendKeys(Keys.chord(Keys.CONTROL, "z"));
        browser.awaitText("#html", "<li>Juli</li>");
    }

    @Test
    void adviceWithSeveralEditsIsAppliedAtOnce() {
        browser.replaceText("[a]\n\n[a]: /u 'one\n* two\n* three'");
        browser.awaitText("#warnings", "broken-definition");
        browser.find("#warnings .fix").click();
        browser.awaitValue(SOURCE + ".value", "[a]\n\n[a]: /u 'one\n\\* two\n\\* three'");
    }

    @Test
    void otherParsersAreGroupedByResult() {
        browser.replaceText("same");
        browser.find("#parsers-tab").click();
        browser.awaitText("#parsers .card > header", "Agree with the modelecho '<p>same</p>'|Differentcat");
    }

    @Test
    void aLinkOfVersionOneRestoresTextAndOptionsAndIsWrittenTheSame() {
        open(PINNED_LINK);
        assertEquals("<b> 1+1 & é\n~~a--b~~\n==\n", browser.value(SOURCE + ".value"));
        browser.awaitText("#html", "<p>&lt;b&gt; 1+1 &amp; é</p>\n<h1><del>a–b</del></h1>");

        browser.find("[name=smart]").click();
        browser.awaitValue("location.hash", PINNED_LINK.replace("+smart", ""));
        browser.value("navigator.clipboard.writeText = async (text) => { window.copied = text; }");
        browser.find("[name=smart]").click();
        browser.find("#share").click();
        browser.awaitValue("window.copied", playground.address() + PINNED_LINK);
    }

    @Test
    void aLinkThatCannotBeReadSaysSo() {
        open("#v=3&text=a");
        browser.awaitText("#notice", "version 3");
        open("#v=1&with=%3Cb%3Ex+table&text=kept");
        browser.awaitText("#notice", "unknown here: <b>x.");
        browser.awaitText("#html", "kept");
    }

    @Test
    void aDocumentRunsNoScriptAndConnectsNowhere() throws IOException {
        try (ServerSocket elsewhere = new ServerSocket(0, 50, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            browser.replaceText("""
                    <script>top.document.title = 'ran'</script>

                    <img src="x:" onerror="top.document.title = 'ran'"><svg onload="top.document.title = 'ran'"></svg>
                    <link rel="preconnect" href="URL"><link rel="stylesheet" href="URL"><base href="URL">
                    <meta http-equiv="refresh" content="0; url=URL"><iframe src="URL"></iframe><object data="URL"></object>
                    <style>@import "URL"; p { background: url(URL) }</style><video src="URL" poster="URL"></video>
                    <form action="URL"><input name="remove"><input name="closest"><button>send</button></form>

                    ![image](URL) <a id="away" href="URL" ping="URL">away</a>
                    <a id="script" href="javascript:top.document.title = 'ran'">script</a>

                    1. Juli
                    ---
                    """.replace("URL", "http://127.0.0.1:" + elsewhere.getLocalPort() + "/"));
            for (String target : List.of("#away", "#script", "form button")) {
                browser.clickInPreview(target);
            }
            browser.awaitText("#parsers pre", "onerror");

            elsewhere.setSoTimeout(1000);
            assertThrows(SocketTimeoutException.class, elsewhere::accept);
            assertEquals("Twinmark playground", browser.value("document.title"));
            assertEquals(playground.address() + "preview.html", browser.value(PREVIEW + ".URL"));
        }
    }

    @Test
    void theSandboxHoldsEvenForMarkupThatWasNotCleaned() {
        browser.value(PREVIEW + ".body.innerHTML = `<button onclick=\"top.document.title = 'ran'\">run</button>`");
        browser.clickInPreview("button");
        assertEquals("Twinmark playground", browser.value("document.title"));
    }

    @Test
    void tooMuchTextOrAModelLimitGetsAMessageThatGoesAwayAgain() {
        browser.replaceText("word ".repeat(60_000));
        browser.awaitText("#notice", "256 KiB");
        browser.replaceText(">".repeat(400) + " deep");
        browser.awaitText("#notice", "The model refuses");
        browser.awaitText("#agreement", "not compared");
        browser.replaceText("fine");
        browser.awaitValue("document.querySelector('#notice').hidden", "true");
    }

    @Test
    void theKeyboardReachesEveryPanelAndWalksTheTree() {
        browser.press(Keys.TAB, Keys.ENTER);
        List<String> visited = new ArrayList<>();
        while (!visited.contains("readings") && visited.size() < 60) {
            visited.add(browser.value("document.activeElement.id"));
            browser.press(Keys.TAB);
        }
        assertEquals("source", visited.get(0));
        assertTrue(visited.containsAll(List.of("preview-tab", "tree", "why", "readings-tab")), visited.toString());

        browser.find("#preview-tab").sendKeys(Keys.ARROW_RIGHT);
        assertTrue(browser.find("#html").isDisplayed());
        browser.find("#tree").sendKeys(Keys.END, Keys.ARROW_UP, Keys.ARROW_LEFT, Keys.ENTER);
        assertEquals("*coast*", browser.value(SELECTED));
        assertEquals("source", browser.value("document.activeElement.id"));
    }

    @Test
    void thePageFitsANarrowWindowAndFollowsTheSystemsTheme() {
        String colours = "getComputedStyle(document.body).color + getComputedStyle(" + PREVIEW + ".body).color";
        String light = browser.value(colours);
        browser.emulate(360, 740, "dark");
        browser.awaitText("#theme", "Light");
        assertNotEquals(light, browser.value(colours));
        browser.find("#options summary").click();
        assertEquals("0", browser.value("document.documentElement.scrollWidth - document.documentElement.clientWidth"));

        browser.find("#theme").click();
        browser.awaitValue(colours, light);
        browser.value("localStorage.clear()");
    }
}
