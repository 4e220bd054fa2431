package dev.twinmark.equivalence.fuzz;

import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.Sample;
import dev.twinmark.equivalence.compare.Equivalence;
import dev.twinmark.equivalence.compare.Output;
import dev.twinmark.equivalence.compare.Verdict;
import dev.twinmark.equivalence.generate.Samples;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** Jazzer's target. An input is one byte for the dialect, one for the output options, and then the document. */
public final class AgreementFuzzer {
    private static final List<Sample> SEEDS = IntStream.range(0, 256)
            .mapToObj(i -> Samples.inTurn(i).generate(1, i))
            .toList();

    private AgreementFuzzer() {}

    /** Writes a starting corpus into the directory that is named. */
    public static void main(String[] arguments) throws IOException {
        Path corpus = Files.createDirectories(Path.of(arguments[0]));
        for (int i = 0; i < SEEDS.size(); i++) {
            byte[] input = ("??" + SEEDS.get(i).markdown()).getBytes(StandardCharsets.UTF_8);
            input[0] = (byte) i;
            input[1] = (byte) i;
            Files.write(corpus.resolve("seed-" + i), input);
        }
    }

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length < 2) {
            return;
        }
        Dialect dialect = SEEDS.get(input[0] & 0xFF).dialect();
        List<Output> outputs = List.of(Output.inTurn(input[1]));
        Sample sample = new Sample(text(ByteBuffer.wrap(input, 2, input.length - 2)), dialect);
        if (Equivalence.check(sample, outputs) instanceof Verdict.Disagreement found) {
            throw new AssertionError(
                    Equivalence.shrink(found, outputs, Duration.ofSeconds(5)).report());
        }
    }

    /** A byte that is not UTF-8 becomes the lone surrogate that the comparison turns back into that byte. */
    private static String text(ByteBuffer bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        CharBuffer text = CharBuffer.allocate(bytes.remaining());
        while (decoder.decode(bytes, text, true).isError()) {
            text.put((char) (0xDC00 | (bytes.get() & 0xFF)));
        }
        return text.flip().toString();
    }
}
