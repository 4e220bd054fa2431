package dev.twinmark.internal.stream;

import dev.twinmark.Definition;
import dev.twinmark.FootnoteDefinition;
import dev.twinmark.Inline;
import dev.twinmark.Node;
import dev.twinmark.internal.html.EarlierParts;
import dev.twinmark.internal.lexical.Labels;
import dev.twinmark.internal.walk.Cursor;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Stands for the text that is no longer parsed, with those of its definitions that the window may use. Definitions are
 * kept as Markdown, by their normalised label; a footnote's label starts with {@code ^}.
 */
final class Prelude {
    private static final Pattern LINE_START = Pattern.compile("\n[ \t>]*+");

    /** A definition that is still in the window, where the next line can give it a title or undo it. */
    private record Recent(String markdown, int end) {}

    private final Map<String, String> retired = new HashMap<>();
    private Map<String, Recent> recent = new HashMap<>();

    /** The labels in the text that has left the window, each with the definition that it had then, if any. */
    private final Map<String, String> used = new HashMap<>();

    /** Whether one of those has another definition now. */
    boolean outdated;

    /** What to put before the window. It is empty only if that is the start of the text and needs nothing. */
    String before(String window, boolean first) {
        return before(window, first, false);
    }

    /** The same for what would be left of the window if some of it were retired. */
    String beforeRest(String rest, boolean first) {
        return before(rest, first, true);
    }

    private String before(String window, boolean first, boolean withRecent) {
        if (retired.isEmpty() && (recent.isEmpty() || !withRecent)) {
            return first ? "" : "\n";
        }
        StringBuilder prelude = new StringBuilder("\n");
        for (String label : labels(window)) {
            prelude.append(withRecent ? definition(label) : retired.getOrDefault(label, ""));
        }
        // The paragraph keeps the window from continuing the last definition.
        return prelude.length() == 1 ? "\n" : prelude.append("x\n\n").toString();
    }

    private String definition(String label) {
        Recent definition = recent.get(label);
        return definition == null ? retired.getOrDefault(label, "") : definition.markdown;
    }

    /** Notes the window's definitions, and declares its footnotes. */
    void learn(Passage window, EarlierParts earlier) {
        if (recent.isEmpty() && window.text().indexOf("]:", window.start()) < 0) {
            return;
        }
        Set<String> changing = new HashSet<>(recent.keySet());
        recent = new HashMap<>();
        for (Node block : window.blocks()) {
            for (Cursor at = new Cursor(block); at.next(); ) {
                if (at.entering() && at.node() instanceof Definition link) {
                    String target = "<" + escaped(link.destination()) + "> \"" + escaped(link.title()) + "\"";
                    add(link.label().replace('\n', ' '), target, link.span().end() - window.start());
                } else if (at.entering() && at.node() instanceof FootnoteDefinition note) {
                    add("^".concat(note.label()), "x", note.span().start() - window.start());
                    earlier.declareFootnote(note.label());
                } else if (at.node() instanceof Inline) {
                    at.skipChildren();
                }
            }
        }
        changing.addAll(recent.keySet());
        for (String label : changing) {
            outdated |= used.containsKey(label) && !definition(label).equals(used.get(label));
        }
    }

    private void add(String written, String content, int end) {
        String label = Labels.normalize(written);
        if (!retired.containsKey(label)) {
            recent.putIfAbsent(label, new Recent("[" + written + "]: " + content + "\n\n", end));
        }
    }

    /** Takes the start of the window, which is about to leave it, wholly or in part. */
    void retire(String text) {
        for (String label : labels(text)) {
            used.putIfAbsent(label, definition(label));
        }
        recent.forEach((label, definition) -> {
            if (definition.end < text.length()) {
                retired.put(label, definition.markdown);
            }
        });
        recent.keySet().removeIf(retired::containsKey);
    }

    private static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || "\\&<>\"".indexOf(c) >= 0) {
                escaped.append("&#").append((int) c).append(';');
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }

    /** Whatever is in brackets, be it a label or not. */
    private static Set<String> labels(String text) {
        Set<String> labels = new HashSet<>();
        int open = -1;
        for (int at = text.indexOf('['); at >= 0 && at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\\') {
                at++;
            } else if (c == '[') {
                open = at;
            } else if (c == ']' && open >= 0) {
                String written = text.substring(open + 1, at);
                String label = Labels.normalize(
                        written.indexOf('\n') < 0
                                ? written
                                : LINE_START.matcher(written).replaceAll(" "));
                labels.add(label);
                if (label.startsWith("^ ")) {
                    labels.add("^".concat(label.substring(2))); // A footnote's call may be padded.
                }
                open = -1;
            }
        }
        return labels;
    }
}
