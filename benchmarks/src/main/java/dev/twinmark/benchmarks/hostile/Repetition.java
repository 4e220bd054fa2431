package dev.twinmark.benchmarks.hostile;

import java.util.List;

/** The documents {@code prefix first}<sup>n</sup> {@code middle second}<sup>n</sup> {@code suffix}. */
public record Repetition(String prefix, String first, String middle, String second, String suffix) {
    public static Repetition of(List<String> parts) {
        return new Repetition(parts.get(0), parts.get(1), parts.get(2), parts.get(3), parts.get(4));
    }

    public List<String> parts() {
        return List.of(prefix, first, middle, second, suffix);
    }

    public String document(int size) {
        int n = Math.max(1, size / Math.max(1, first.length() + second.length()));
        return prefix + first.repeat(n) + middle + second.repeat(n) + suffix;
    }

    /** The Java expression that makes a shape of it. */
    @Override
    public String toString() {
        return "runs(NAME, "
                + String.join(", ", parts().stream().map(Repetition::quoted).toList()) + ")";
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            quoted.append(
                    switch (c) {
                        case '\n' -> "\\n";
                        case '\r' -> "\\r";
                        case '\t' -> "\\t";
                        case '"', '\\' -> "\\" + c;
                        default -> c < ' ' || c > '~' ? String.format("\\u%04X", (int) c) : String.valueOf(c);
                    });
        }
        return quoted.append('"').toString();
    }
}
