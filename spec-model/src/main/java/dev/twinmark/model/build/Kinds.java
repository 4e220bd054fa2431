package dev.twinmark.model.build;

import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** The kinds of node that mean something to the tree. Nodes of other kinds are passed over. */
public final class Kinds {
    private Kinds() {}

    public static final Set<String> ALL = Set.of(StringUtils.split("""
            Paragraph AtxHeading SetextHeading Level ThematicBreak IndentedCode FencedCode Fence Info Line HtmlBlock Gap
            Definition Label Destination Title BlockQuote List Tight Item Number
            CodeSpan Run Opens Closes Emphasis Strong Link Image Inline Full Collapsed Shortcut Autolink Scheme HtmlInline
            HardBreak SoftBreak
            Table Row Cell Column Strikethrough Task BareLink Open FootnoteDefinition FootnoteReference Alert InlineMath
            DisplayMath MathBlock FrontMatter Toml Mark Insertion Container Name WikiLink"""));
}
