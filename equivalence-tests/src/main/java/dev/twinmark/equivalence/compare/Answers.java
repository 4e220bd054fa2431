package dev.twinmark.equivalence.compare;

import dev.twinmark.Document;
import dev.twinmark.Markdown;
import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.Sample;
import dev.twinmark.model.Model;
import dev.twinmark.model.tree.Block;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** All that the model says about one sample. */
record Answers(String markdown, Dialect dialect, Shape tree, List<Written> written) {

    /**
     * The outputs under one set of options.
     *
     * @param htmlOfBytes differs from {@code html} only if the document has lone surrogates
     */
    record Written(Output output, String html, String htmlOfBytes, String xml) {}

    private interface EntryPoint {
        String call() throws IOException;
    }

    /** Asks the model, which may throw {@link dev.twinmark.model.ModelLimitException}. */
    static Answers of(Sample sample, List<Output> outputs) {
        Model model = Twin.model(sample.dialect());
        Block.Document document = model.parse(sample.markdown());
        String decoded = new String(Bytes.of(sample.markdown()), StandardCharsets.UTF_8);
        Optional<Block.Document> ofBytes =
                decoded.equals(sample.markdown()) ? Optional.empty() : Optional.of(model.parse(decoded));
        List<Written> written = outputs.stream()
                .map(output -> {
                    String html = model.toHtml(document, Twin.htmlOptions(output));
                    String htmlOfBytes = ofBytes.map(other -> model.toHtml(other, Twin.htmlOptions(output)))
                            .orElse(html);
                    return new Written(output, html, htmlOfBytes, model.toXml(document, output.sourcepos()));
                })
                .toList();
        return new Answers(sample.markdown(), sample.dialect(), ModelShapes.of(document), written);
    }

    /** The first place where the fast parser says otherwise, or throws. Nothing is normalised. */
    Optional<Difference> firstDifference() {
        Document document;
        try {
            document = Twin.fast(dialect, Output.SAFE).parse(markdown);
        } catch (RuntimeException | StackOverflowError e) {
            return Optional.of(new Difference("tree", tree.toString(), Difference.thrown(e)));
        }
        Shape fastTree = FastShapes.of(document);
        if (!fastTree.equals(tree)) {
            return Optional.of(new Difference("tree", tree.toString(), fastTree.toString()));
        }
        for (Written expected : written) {
            Optional<Difference> difference = inOutputs(expected, Twin.fast(dialect, expected.output), document);
            if (difference.isPresent()) {
                return difference.map(found -> found.under(expected.output));
            }
        }
        return Optional.empty();
    }

    private Optional<Difference> inOutputs(Written expected, Markdown fast, Document document) {
        byte[] bytes = Bytes.of(markdown);
        return compare("HTML from a String", expected.html, () -> fast.toHtml(markdown))
                .or(() -> compare("HTML from bytes", expected.htmlOfBytes, () -> Bytes.decode(fast.toHtml(bytes))))
                .or(() -> compare("HTML to an Appendable", expected.html, () -> appended(fast)))
                .or(() -> compare("HTML to a stream", expected.htmlOfBytes, () -> streamed(fast, bytes)))
                .or(() -> compare("HTML from the tree", expected.html, () -> fast.toHtml(document)))
                .or(() -> compare("XML", expected.xml, () -> fast.toXml(document)));
    }

    private String appended(Markdown fast) throws IOException {
        StringBuilder out = new StringBuilder();
        fast.toHtml(markdown, out);
        return out.toString();
    }

    private static String streamed(Markdown fast, byte[] bytes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        fast.toHtml(bytes, out);
        return Bytes.decode(out.toByteArray());
    }

    private static Optional<Difference> compare(String aspect, String expected, EntryPoint entryPoint) {
        try {
            String actual = entryPoint.call();
            return actual.equals(expected) ? Optional.empty() : Optional.of(new Difference(aspect, expected, actual));
        } catch (IOException | RuntimeException | StackOverflowError e) {
            return Optional.of(new Difference(aspect, expected, Difference.thrown(e)));
        }
    }
}
