package dev.twinmark.cli.options;

import dev.twinmark.Markdown;
import dev.twinmark.RawHtml;
import dev.twinmark.SoftBreakMode;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.model.write.HtmlOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that change how a tree is written, and what they mean to each parser. */
public final class OutputOptions {
    @Option(names = "--unsafe", description = "Let raw HTML and every URL through. For trusted input only.")
    boolean unsafe;

    @Option(names = "--safe", description = "Omit raw HTML instead of escaping it.")
    boolean safe;

    @Option(names = "--sanitize", description = "Keep the harmless part of raw HTML, much as GitHub does.")
    boolean sanitize;

    @Option(names = "--sourcepos", description = "Add source positions to HTML and XML.")
    boolean sourcepos;

    @Option(names = "--hardbreaks", description = "Write a line ending within a paragraph as a hard break.")
    boolean hardBreaks;

    @Option(names = "--nobreaks", description = "Write it as a space, unless --hardbreaks is given.")
    boolean noBreaks;

    @Option(names = "--heading-ids", description = "Give headings the ids that GitHub would.")
    boolean headingIds;

    @Option(
            names = "--heading-id-prefix",
            paramLabel = "TEXT",
            description = "Give headings ids that start with this text.")
    @Nullable
    String headingIdPrefix;

    @Option(names = "--unwrap-paragraph", description = "Write a document of one paragraph without <p>.")
    boolean unwrapParagraph;

    @Option(names = "--github-pre-lang", description = "Name a code block's language as <pre lang>.")
    boolean githubPreLang;

    @Option(names = "--full-info-string", description = "Keep the rest of its info string, as data-meta.")
    boolean fullInfoString;

    @Option(
            names = "--table-prefer-style-attributes",
            description = "Align table cells with style, and not with align.")
    boolean tableStyles;

    /** Scripts written for cmark pass its default, 0, which means no wrapping. */
    @Option(names = "--width", hidden = true)
    int width;

    public Markdown.Builder applyTo(Markdown.Builder builder) {
        check();
        if (unsafe) {
            builder.unsafe();
        } else if (safe) {
            builder.rawHtml(RawHtml.OMIT);
        }
        if (hardBreaks || noBreaks) {
            builder.softBreak(hardBreaks ? SoftBreakMode.HARD_BREAK : SoftBreakMode.SPACE);
        }
        if (headingIds || headingIdPrefix != null) {
            builder.headingIds(true);
        }
        if (headingIdPrefix != null) {
            builder.headingIdPrefix(headingIdPrefix);
        }
        return builder.sourcePositions(sourcepos)
                .unwrapParagraph(unwrapParagraph)
                .githubPreLang(githubPreLang)
                .fullInfoString(fullInfoString)
                .tablePreferStyleAttributes(tableStyles);
    }

    public HtmlOptions model() {
        check();
        HtmlOptions options = (unsafe ? HtmlOptions.UNSAFE : HtmlOptions.DEFAULT).withSourcepos(sourcepos);
        if (safe) {
            options = options.withRawHtml(HtmlOptions.RawHtml.OMITTED);
        }
        if (hardBreaks || noBreaks) {
            options = options.withSoftBreaks(hardBreaks ? HtmlOptions.SoftBreaks.HARD : HtmlOptions.SoftBreaks.SPACE);
        }
        return options;
    }

    public boolean sanitize() {
        return sanitize;
    }

    public boolean changesBreaks() {
        return hardBreaks || noBreaks;
    }

    /** Whether a flag was given that only the library's HTML writer has. */
    public boolean needLibrary() {
        return sanitize
                || headingIds
                || headingIdPrefix != null
                || unwrapParagraph
                || githubPreLang
                || fullInfoString
                || tableStyles;
    }

    private void check() {
        if (safe && unsafe) {
            throw new CommandException("--safe omits raw HTML and --unsafe lets it through. Give one of them.");
        }
        if (sanitize && (safe || unsafe)) {
            throw new CommandException("--sanitize keeps the harmless part of raw HTML and "
                    + (safe ? "--safe omits it all" : "--unsafe lets it all through") + ". Give one of them.");
        }
        if (width != 0) {
            throw new CommandException("--width " + width + ": Twinmark does not wrap lines. Leave the flag out.");
        }
    }
}
