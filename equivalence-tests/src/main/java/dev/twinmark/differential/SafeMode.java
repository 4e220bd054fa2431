package dev.twinmark.differential;

import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Node;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a subject evidently has switched off for safety. Documents that need it are left out, since each would differ for
 * that one reason.
 */
public record SafeMode(boolean dropsRawHtml, boolean filtersUrls) {
    /** Nothing is switched off. */
    public static final SafeMode OFF = new SafeMode(false, false);

    /** The document to give to the subject. It has both kinds of raw HTML, so that a fault in one is not mistaken. */
    public static final String PROBE = "<div>\n\nfirst <kbd> [b](javascript:c) [d](http://e.example)\n";

    private static final Pattern FILTERED_SCHEME = Pattern.compile("(?is)(?!(https?|mailto):)[^/?#]*:.*");

    /** Reads the subject's outcome for the {@link #PROBE}. */
    public static SafeMode of(Outcome outcome) {
        String html = outcome.text();
        boolean rendered = outcome instanceof Outcome.Html && html.contains("first");
        return new SafeMode(
                rendered && !html.contains("<div") && !html.contains("<kbd"),
                rendered && html.contains("=\"http://e.example") && !html.contains("=\"javascript:"));
    }

    /** Whether the document needs something that is switched off. */
    public boolean affects(Block.Document document) {
        return !equals(OFF) && document.walk().anyMatch(this::isSwitchedOff);
    }

    private boolean isSwitchedOff(Node node) {
        if (node instanceof Block.HtmlBlock || node instanceof Inline.HtmlInline) {
            return dropsRawHtml;
        }
        if (node instanceof Inline.Link link) {
            return isFiltered(link.destination());
        }
        return node instanceof Inline.Image image && isFiltered(image.destination());
    }

    private boolean isFiltered(String destination) {
        return filtersUrls && FILTERED_SCHEME.matcher(destination).matches();
    }

    /** What to tell the user about this subject, if anything. */
    public Optional<String> hint(String subject) {
        if (equals(OFF)) {
            return Optional.empty();
        }
        String what = !dropsRawHtml
                ? "seems to filter URLs"
                : "seems to have raw HTML switched off" + (filtersUrls ? " and to filter URLs" : "");
        return Optional.of("'" + subject + "' " + what + ", so it cannot be judged on documents that depend on that."
                + " Allow raw HTML and all URLs (in cmark and twinmark: --unsafe).");
    }
}
