package dev.twinmark.cli.options;

import dev.twinmark.Markdown;
import dev.twinmark.cli.io.CommandException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that move the fast parser's limits. */
public final class LimitOptions {
    private static final long DEFAULT_MAX_INPUT = 256L << 20;

    @Option(
            names = "--max-input",
            paramLabel = "SIZE",
            description = "The largest input, in bytes or with K, M or G. The default is 256M.")
    @Nullable
    String maxInput;

    @Option(names = "--max-nesting", paramLabel = "N", description = "The deepest nesting. The default is 1000.")
    @Nullable
    String maxNesting;

    @Option(
            names = "--max-expansion",
            paramLabel = "SIZE",
            description = "The most that references, table padding and line prefixes may add. The default is 16M, or"
                    + " the input's size if that is more.")
    @Nullable
    String maxExpansion;

    public long maxInput() {
        return maxInput == null ? DEFAULT_MAX_INPUT : size("--max-input", maxInput);
    }

    /** Whether a limit was given that only the fast parser has. */
    public boolean needLibrary() {
        return maxNesting != null || maxExpansion != null;
    }

    public Markdown.Builder applyTo(Markdown.Builder builder) {
        if (maxNesting != null) {
            builder.maxNesting(depth(maxNesting));
        }
        if (maxExpansion != null) {
            builder.maxExpansion(size("--max-expansion", maxExpansion));
        }
        return builder.maxInput(maxInput());
    }

    private static int depth(String value) {
        if (!value.matches("[1-9][0-9]{0,17}")) {
            throw new CommandException("--max-nesting takes a positive number, not '" + value + "'");
        }
        return (int) Math.min(Long.parseLong(value), Integer.MAX_VALUE);
    }

    private static long size(String flag, String value) {
        Matcher size = Pattern.compile("([0-9]{1,19}) ?(?:([KMG])I?)?B?").matcher(value.toUpperCase(Locale.ROOT));
        if (!size.matches()) {
            throw new CommandException(flag + " takes a size such as 4096, 64K, 512M or 1G, not '" + value + "'");
        }
        int shift = size.group(2) == null ? 0 : 10 * (1 + "KMG".indexOf(size.group(2)));
        // The cast stops at the largest long instead of overflowing.
        return (long) Math.scalb(Double.parseDouble(size.group(1)), shift);
    }
}
