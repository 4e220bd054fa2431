package dev.twinmark.equivalence.examples;

import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The specification's example format: a fence of 32 backticks with the word {@code example} and a dialect, the
 * Markdown, a line with a period, the HTML, and a closing fence.
 *
 * <p>As in the specification, {@code →} is a tab. So that any string can be an example, {@code ␍} is CR,
 * {@code ⟨U+0000⟩} is the code point with that number, and a final {@code ∎} means that no line ending follows.
 */
public final class ExampleFormat {
    private static final String FENCE = "`".repeat(32);
    private static final String OPENING = FENCE + " example";
    private static final String NO_LINE_ENDING = "∎\n";
    private static final Pattern NUMBERED = Pattern.compile("⟨U\\+([0-9A-F]{4,6})⟩");

    private ExampleFormat() {}

    /** The examples of one file. */
    public static List<Example> read(String topic, String file) {
        List<Example> examples = new ArrayList<>();
        List<String> lines = file.lines().toList();
        String name = topic;
        List<String> note = new ArrayList<>();
        int at = 0;
        while (at < lines.size()) {
            String line = lines.get(at);
            if (line.startsWith(OPENING)) {
                int period = find(".", lines, at, topic);
                int end = find(FENCE, lines, period, topic);
                examples.add(new Example(
                        topic,
                        name,
                        String.join(" ", note).strip(),
                        decode(lines.subList(at + 1, period)),
                        Dialect.parse(line.substring(OPENING.length())),
                        decode(lines.subList(period + 1, end))));
                note.clear();
                at = end;
            } else if (line.startsWith("## ")) {
                name = line.substring(3);
                note.clear();
            } else {
                note.add(line);
            }
            at++;
        }
        return examples;
    }

    /** One example with its heading and note, as {@link #read} takes it. */
    public static String write(Example example) {
        return "## " + example.name() + "\n\n"
                + (example.note().isEmpty() ? "" : example.note() + "\n\n")
                + (OPENING + " " + example.dialect()).strip() + "\n"
                + encode(example.markdown()) + ".\n" + encode(example.html()) + FENCE + "\n\n";
    }

    private static int find(String wanted, List<String> lines, int from, String topic) {
        int distance = lines.subList(from, lines.size()).indexOf(wanted);
        if (distance < 0) {
            throw new IllegalArgumentException(topic + ":" + (from + 1) + ": no line '" + wanted + "' follows");
        }
        return from + distance;
    }

    private static String decode(List<String> lines) {
        String text = lines.isEmpty() ? "" : String.join("\n", lines) + "\n";
        if (text.endsWith(NO_LINE_ENDING)) {
            text = text.substring(0, text.length() - NO_LINE_ENDING.length());
        }
        return NUMBERED.matcher(text.replace('→', '\t').replace('␍', '\r'))
                .replaceAll(
                        match -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
    }

    private static String encode(String text) {
        String shown = Visible.line(text).replace('·', ' ').replace('⏎', '\n');
        String ended = shown.isEmpty() || shown.endsWith("\n") ? shown : shown + NO_LINE_ENDING;
        return ended.replaceAll("(?m)^\\.$", Visible.numbered('.'))
                .replaceAll("(?m)^`(?=`{31})", Visible.numbered('`'));
    }
}
