package dev.twinmark.cli.options;

import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.Decoding;
import dev.twinmark.cli.io.EncodingLabels;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how input is decoded. */
public final class EncodingOptions {
    private static final List<String> COMMON =
            List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "ISO-8859-1", "GB18030", "Shift_JIS");

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            completionCandidates = Common.class,
            description =
                    "The encoding of input that has no byte order mark, named as in a browser. The default is UTF-8.")
    @Nullable
    String encoding;

    @Option(names = "--validate-utf8", description = "Replace invalid bytes with U+FFFD instead of stopping.")
    boolean replaceInvalid;

    static final class Common implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return COMMON.iterator();
        }
    }

    public Decoding decoding() {
        return new Decoding(encoding == null ? null : charset(encoding), replaceInvalid);
    }

    private static Charset charset(String name) {
        try {
            return EncodingLabels.charset(name);
        } catch (IllegalArgumentException e) {
            throw new CommandException(
                    "unknown encoding '" + name + "' for --encoding. Common ones: " + String.join(", ", COMMON) + ".",
                    e);
        }
    }
}
