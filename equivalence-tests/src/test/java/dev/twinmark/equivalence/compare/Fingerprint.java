package dev.twinmark.equivalence.compare;

import dev.twinmark.Document;
import dev.twinmark.Markdown;
import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.Sample;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * A sample with hashes of the model's tree and HTML, small enough to load and check thousands of times. A collision can
 * only let a mutant live.
 */
public final class Fingerprint {
    private final Sample sample;
    private final int output;
    private final int[] hashes;
    private final byte[] bytes;
    private final Markdown fast;

    private Fingerprint(Sample sample, int output, int... hashes) {
        this.sample = sample;
        this.output = output;
        this.hashes = hashes;
        this.bytes = Bytes.of(sample.markdown());
        this.fast = Twin.fast(sample.dialect(), Output.ALL.get(output));
    }

    /** Asks the model. */
    public static Fingerprint of(Sample sample, Output output) {
        Answers answers = Answers.of(sample, List.of(output));
        Answers.Written written = answers.written().get(0);
        return new Fingerprint(
                sample,
                Output.ALL.indexOf(output),
                hash(answers.tree()),
                written.html().hashCode(),
                Arrays.hashCode(written.htmlOfBytes().getBytes(StandardCharsets.UTF_8)));
    }

    public static Fingerprint read(DataInput in) throws IOException {
        byte[] units = new byte[in.readInt()];
        in.readFully(units);
        Sample sample = new Sample(ByteBuffer.wrap(units).asCharBuffer().toString(), Dialect.parse(in.readUTF()));
        return new Fingerprint(sample, in.readInt(), in.readInt(), in.readInt(), in.readInt());
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(sample.markdown().length() * Character.BYTES);
        out.writeChars(sample.markdown());
        out.writeUTF(sample.dialect().toString());
        out.writeInt(output);
        for (int hash : hashes) {
            out.writeInt(hash);
        }
    }

    public Output output() {
        return Output.ALL.get(output);
    }

    public Sample sample() {
        return sample;
    }

    /** Whether the fast parser gives the same tree, and the same HTML from a string, from bytes and from the tree. */
    public boolean matchesFastParser() {
        Document tree = fast.parse(sample.markdown());
        return hash(FastShapes.of(tree)) == hashes[0]
                && fast.toHtml(tree).hashCode() == hashes[1]
                && fast.toHtml(sample.markdown()).hashCode() == hashes[1]
                && Arrays.hashCode(fast.toHtml(bytes)) == hashes[2];
    }

    private static int hash(Shape node) {
        int hash = ((node.kind().hashCode() * 1009 + node.attributes().hashCode()) * 1009 + node.start()) * 1009
                + node.end();
        for (Shape child : node.children()) {
            hash = Integer.rotateLeft(hash, 7) * 1009 + hash(child);
        }
        return hash;
    }
}
