package dev.twinmark.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.twinmark.model.write.HtmlOptions;
import dev.twinmark.model.write.MappedHtml;
import java.util.List;
import org.junit.jupiter.api.Test;

class WritersTest {
    private static final Model MODEL = Model.commonMark();

    @Test
    void rawHtmlIsEscapedOmittedOrAllowed() {
        String markdown = "<div>\n\na <b>\n";
        assertEquals("<p>&lt;div&gt;</p>\n<p>a &lt;b&gt;</p>\n", MODEL.toHtml(markdown, HtmlOptions.DEFAULT));
        assertEquals(
                "<!-- raw HTML omitted -->\n<p>a <!-- raw HTML omitted --></p>\n",
                MODEL.toHtml(markdown, HtmlOptions.DEFAULT.withRawHtml(HtmlOptions.RawHtml.OMITTED)));
        assertEquals("<div>\n<p>a <b></p>\n", MODEL.toHtml(markdown, HtmlOptions.UNSAFE));
    }

    @Test
    void aSchemeOutsideTheAllowListLosesItsUrlHoweverItIsSpelt() {
        for (String url :
                List.of("javascript:x", "JaVa&#9;Script:x", "< javascript:x>", "data:image/png;x", "file:///x")) {
            assertEquals("<p><a href=\"\">a</a></p>\n", MODEL.toHtml("[a](" + url + ")", HtmlOptions.DEFAULT), url);
        }
        assertEquals(
                "<p><img src=\"data:image/png;x\" alt=\"\" /><img src=\"\" alt=\"\" /><a href=\"a/b:%25z%C3%A4\"></a></p>\n",
                MODEL.toHtml("![](data:image/png;x)![](data:image/svg+xml;x)[](a/b:%zä)", HtmlOptions.DEFAULT));
    }

    @Test
    void softBreaksCanBeSpacesOrHard() {
        assertEquals(
                "<p>a b</p>\n", MODEL.toHtml("a\nb", HtmlOptions.DEFAULT.withSoftBreaks(HtmlOptions.SoftBreaks.SPACE)));
        assertEquals(
                "<p>a<br />\nb</p>\n",
                MODEL.toHtml("a\nb", HtmlOptions.DEFAULT.withSoftBreaks(HtmlOptions.SoftBreaks.HARD)));
    }

    @Test
    void sourceposFollowsTheOtherAttributes() {
        assertEquals("""
                <ol start="2" data-sourcepos="1:1-2:6">
                <li data-sourcepos="1:1-2:6">a
                <hr data-sourcepos="2:4-2:6" />
                </li>
                </ol>
                """, MODEL.toHtml("2. a\r\n   ***", HtmlOptions.DEFAULT.withSourcepos(true)));
    }

    @Test
    void eachNodeIsMappedToWhatItWrote() {
        MappedHtml mapped = MODEL.toMappedHtml(MODEL.parse("*a*"), HtmlOptions.DEFAULT);
        assertEquals(
                List.of("a", "<em>a</em>", "<p><em>a</em></p>\n", "<p><em>a</em></p>\n"),
                mapped.parts().stream()
                        .map(part -> mapped.html().substring(part.start(), part.end()))
                        .toList());
    }

    @Test
    void xmlLeavesOutDefinitionsAndForbiddenCharacters() {
        assertEquals("""
                <?xml version="1.0" encoding="UTF-8"?>
                <!DOCTYPE document SYSTEM "CommonMark.dtd">
                <document xmlns="http://commonmark.org/xml/1.0">
                  <paragraph>
                    <link destination="/u" title="a&#10;b">
                      <text>k</text>
                    </link>
                    <text>\uFFFD&#13;</text>
                  </paragraph>
                </document>
                """, MODEL.toXml(MODEL.parse("[k]: /u 'a\nb'\n[k]&#1;&#13;"), false));
    }
}
