package dev.twinmark.model.options;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.model.notation.Fault;
import dev.twinmark.model.notation.Reader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Rules in the notation of {@code twinmark grammar}, to lay over the grammar with {@link Options#withProposal}. A rule
 * with a known id replaces it, {@code base.ID} is the one replaced, and other rules are new.
 *
 * <p>A {@link ProposalException} comes from the constructor for a fault of syntax, from {@code Model.of} for one that
 * depends on the grammar, and from parsing for a document that the grammar no longer covers.
 *
 * @param name what messages call it, such as the name of its file
 */
public record Proposal(String name, String text) {
    /** UTF-8 spends at most three bytes on a {@code char}. Of a longer file, enough is read to refuse it. */
    private static final int MOST_BYTES = 3 * Reader.MOST_CHARACTERS + 4;

    public Proposal {
        text = text.startsWith("\uFEFF") ? text.substring(1) : text;
        try {
            Reader unused = new Reader(text);
        } catch (Fault fault) {
            throw new ProposalException(
                    name, text, (Integer) fault.places().get(0), String.valueOf(fault.getMessage()));
        }
    }

    /** Reads a file in UTF-8, or in UTF-16 with a byte order mark. */
    public static Proposal read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES);
            boolean wide = bytes.length > 0 && Byte.toUnsignedInt(bytes[0]) >= 0xFE;
            return new Proposal(file.toString(), new String(bytes, wide ? UTF_16 : UTF_8));
        }
    }
}
