package dev.twinmark.cli.authors;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A patch for {@code git apply}. It compares bytes, held one to a character, so that it fits a file in any encoding. */
final class UnifiedDiff {
    private static final int CONTEXT = 3;
    private static final Pattern AFTER_LINE = Pattern.compile("(?<=\n)");

    /** The lines from {@code oldStart} up to {@code oldEnd} become those from {@code newStart} up to {@code newEnd}. */
    private record Change(int oldStart, int oldEnd, int newStart, int newEnd) {}

    private final List<String> before;
    private final List<String> after;
    private final StringBuilder patch = new StringBuilder();

    private UnifiedDiff(byte[] before, byte[] after) {
        this.before = List.of(AFTER_LINE.split(new String(before, ISO_8859_1)));
        this.after = List.of(AFTER_LINE.split(new String(after, ISO_8859_1)));
    }

    static byte[] of(String file, byte[] before, byte[] after) {
        UnifiedDiff diff = new UnifiedDiff(before, after);
        String name = new String(file.getBytes(UTF_8), ISO_8859_1).replaceFirst("^/", "");
        diff.patch
                .append("--- ")
                .append(quoted("a/" + name))
                .append("\n+++ ")
                .append(quoted("b/" + name))
                .append('\n');
        List<Change> changes = diff.changes();
        int first = 0;
        for (int i = 1; i <= changes.size(); i++) {
            if (i == changes.size()
                    || changes.get(i).oldStart() - changes.get(i - 1).oldEnd() > 2 * CONTEXT) {
                diff.hunk(changes.subList(first, i));
                first = i;
            }
        }
        return diff.patch.toString().getBytes(ISO_8859_1);
    }

    private static String quoted(String name) {
        String escaped = name.chars()
                .mapToObj(c -> c < ' ' || c == '"' || c == '\\' ? String.format("\\%03o", c) : Character.toString(c))
                .collect(Collectors.joining());
        return escaped.equals(name) ? name + (name.contains(" ") ? "\t" : "") : '"' + escaped + '"';
    }

    private List<Change> changes() {
        List<Change> changes = new ArrayList<>();
        int old = 0;
        int fixed = 0;
        while (old < before.size() || fixed < after.size()) {
            if (old < before.size() && fixed < after.size() && before.get(old).equals(after.get(fixed))) {
                old++;
                fixed++;
            } else {
                Change change = upToCommonLine(old, fixed);
                changes.add(change);
                old = change.oldEnd();
                fixed = change.newEnd();
            }
        }
        return changes;
    }

    /** Fixes are small and local, so the two sides are in step again at the first line that both have. */
    private Change upToCommonLine(int old, int fixed) {
        Map<String, Integer> oldLines = new HashMap<>();
        Map<String, Integer> newLines = new HashMap<>();
        for (int ahead = 0; old + ahead < before.size() || fixed + ahead < after.size(); ahead++) {
            if (old + ahead < before.size()) {
                oldLines.putIfAbsent(before.get(old + ahead), old + ahead);
                Integer partner = newLines.get(before.get(old + ahead));
                if (partner != null) {
                    return new Change(old, old + ahead, fixed, partner);
                }
            }
            if (fixed + ahead < after.size()) {
                Integer partner = oldLines.get(after.get(fixed + ahead));
                if (partner != null) {
                    return new Change(old, partner, fixed, fixed + ahead);
                }
                // A blank line that a fix added must not be taken for the next one that was there.
                if (!after.get(fixed + ahead).isBlank()) {
                    newLines.putIfAbsent(after.get(fixed + ahead), fixed + ahead);
                }
            }
        }
        return new Change(old, before.size(), fixed, after.size());
    }

    private void hunk(List<Change> changes) {
        Change first = changes.get(0);
        Change last = changes.get(changes.size() - 1);
        int lead = Math.min(CONTEXT, first.oldStart());
        int trail = Math.min(CONTEXT, before.size() - last.oldEnd());
        patch.append("@@ -")
                .append(range(first.oldStart() - lead, last.oldEnd() + trail))
                .append(" +")
                .append(range(first.newStart() - lead, last.newEnd() + trail))
                .append(" @@\n");
        int shown = first.oldStart() - lead;
        for (Change change : changes) {
            lines(' ', before.subList(shown, change.oldStart()));
            lines('-', before.subList(change.oldStart(), change.oldEnd()));
            lines('+', after.subList(change.newStart(), change.newEnd()));
            shown = change.oldEnd();
        }
        lines(' ', before.subList(shown, shown + trail));
    }

    private static String range(int start, int end) {
        return (start + 1) + "," + (end - start);
    }

    private void lines(char mark, List<String> lines) {
        for (String line : lines) {
            patch.append(mark).append(line).append(line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
        }
    }
}
