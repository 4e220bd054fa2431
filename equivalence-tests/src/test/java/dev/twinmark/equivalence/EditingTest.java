package dev.twinmark.equivalence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.twinmark.Definition;
import dev.twinmark.Document;
import dev.twinmark.Extension;
import dev.twinmark.Link;
import dev.twinmark.LinkKind;
import dev.twinmark.Markdown;
import dev.twinmark.Node;
import dev.twinmark.Text;
import dev.twinmark.equivalence.compare.Output;
import dev.twinmark.equivalence.compare.Twin;
import dev.twinmark.equivalence.generate.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** The properties of {@link Markdown#toSource}. The system property {@code twinmark.edits} gives a longer run. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class EditingTest {
    private static final Markdown EVERY_EXTENSION =
            Markdown.builder().extensions(Extension.values()).build();
    private static final String MARK = "Zq9";

    @Provide
    Arbitrary<Sample> samples() {
        return Arbitraries.oneOf(
                Stream.of(Samples.values()).map(Samples::arbitrary).toList());
    }

    @Property(seed = "21", tries = 300)
    void anUnchangedTreeGivesItsSource(@ForAll("samples") Sample sample) {
        Markdown markdown = Twin.fast(sample.dialect(), Output.UNSAFE);
        Document tree = markdown.parse(sample.markdown());
        assertEquals(sample.markdown(), markdown.toSource(tree));
        assertEquals(sample.markdown(), markdown.toSource(tree.transform(node -> node.withChildren(node.children()))));
    }

    @Property(seed = "22", tries = 1_000)
    void anEditedTreeIsReadBack(@ForAll("samples") Sample sample, @ForAll("samples") Sample other, @ForAll long seed) {
        assertIsReadBack(Twin.fast(sample.dialect(), Output.UNSAFE), sample.markdown(), other.markdown(), seed);
    }

    @Test
    void aSeriesOfEditsIsReadBack() {
        for (int i = 0; i < Integer.getInteger("twinmark.edits", 500); i++) {
            Sample sample = Samples.inTurn(i).generate(1, i);
            String other = Samples.EXTENSIONS.generate(2, i).markdown();
            assertIsReadBack(Twin.fast(sample.dialect(), Output.UNSAFE), sample.markdown(), other, i);
        }
    }

    @Test
    void editsOfTheCorpusAreReadBack() throws IOException {
        List<String> corpus = corpus();
        for (int i = 0; i < corpus.size(); i += 5) {
            assertIsReadBack(EVERY_EXTENSION, corpus.get(i), corpus.get((i + 1) % corpus.size()), i);
        }
    }

    @Test
    void editsOfTheCorpusChangeNoOtherCharacter() throws IOException {
        int edits = 0;
        for (String file : corpus()) {
            String source = file.length() % 2 == 0 ? file : file.replace("\n", "\r\n");
            Document tree = EVERY_EXTENSION.parse(source);
            assertEquals(source, EVERY_EXTENSION.toSource(tree));
            Document edited = tree.flatTransformWithAncestors((node, ancestors) -> List.of(marked(node, ancestors)));
            String written = EVERY_EXTENSION.toSource(edited);
            assertEquals(source, written.replace(MARK, ""));
            assertTrue(EVERY_EXTENSION.parse(written).equalsIgnoringSpans(edited));
            edits += (written.length() - source.length()) / MARK.length();
        }
        assertTrue(edits > 1_000, edits + " edits");
    }

    private static Node marked(Node node, List<Node> ancestors) {
        if (node instanceof Link link && link.kind() == LinkKind.INLINE) {
            return link.withDestination(link.destination() + MARK);
        } else if (node instanceof Definition definition) {
            return definition.withDestination(definition.destination() + MARK);
        }
        return node instanceof Text text && ancestors.stream().noneMatch(Link.class::isInstance)
                ? text.withLiteral(text.literal().replace("Rust", "Rust" + MARK))
                : node;
    }

    /** Random edits also make trees that no Markdown gives, such as a link in a link. Those must only be written. */
    private static void assertIsReadBack(Markdown markdown, String source, String other, long seed) {
        Document edited = RandomEdits.apply(markdown.parse(source), markdown.parse(other), seed);
        String written = markdown.toSource(edited);
        assertTrue(
                markdown.parse(written).equalsIgnoringSpans(edited)
                        || !markdown.parse(markdown.toCommonMark(edited)).equalsIgnoringSpans(edited),
                () -> Visible.line(source) + " edited to " + edited + " is written as " + Visible.line(written));
    }

    private static List<String> corpus() throws IOException {
        Path folder = Path.of(System.getProperty("twinmark.data", "../shared"), "corpus");
        assumeTrue(Files.exists(folder), () -> folder + " is absent");
        List<String> documents = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                documents.add(Files.readString(file));
            }
        }
        assertFalse(documents.isEmpty());
        return documents;
    }
}
