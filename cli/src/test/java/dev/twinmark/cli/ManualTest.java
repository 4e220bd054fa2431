package dev.twinmark.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.CodeBlock;
import dev.twinmark.Document;
import dev.twinmark.Image;
import dev.twinmark.Link;
import dev.twinmark.Markdown;
import dev.twinmark.OutlineEntry;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManualTest {
    private static final Pattern TRANSCRIPT =
            Pattern.compile("(?s)\\$ printf '([^']*)' \\| \\./twinmark explain\n(.*)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Cli.checkout("docs"))) {
            return Stream.concat(Stream.of(Cli.checkout("README.md"), Cli.checkout("CONTRIBUTING.md")), docs)
                    .filter(path -> path.toString().endsWith(".md"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFileAndHeading(Path page) throws IOException {
        Document document = read(page);
        List<URI> targets = Stream.concat(
                        document.descendants(Link.class).stream().map(Link::destination),
                        document.descendants(Image.class).stream().map(Image::destination))
                .map(URI::create)
                .filter(target -> !target.isAbsolute())
                .toList();

        for (URI target : targets) {
            Path file = target.getPath().isEmpty() ? page : page.resolveSibling(target.getPath());
            assertTrue(Files.exists(file), target.toString());
            if (target.getFragment() != null) {
                Stream<String> ids = ids(Markdown.gfm().outline(read(file)));
                assertTrue(ids.anyMatch(target.getFragment()::equals), target.toString());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/authors.md"})
    void theExplanationsShownAreWhatTheCommandPrints(String page) throws IOException {
        List<Matcher> transcripts = read(Cli.checkout(page)).descendants(CodeBlock.class).stream()
                .map(block -> TRANSCRIPT.matcher(block.literal()))
                .filter(Matcher::matches)
                .toList();

        assertFalse(transcripts.isEmpty());
        for (Matcher transcript : transcripts) {
            String input = transcript.group(1).translateEscapes();
            assertEquals(transcript.group(2), Cli.pipe(input, "explain").ok());
        }
    }

    @Test
    void theRulesInTheReadmeAreThoseOfTheGrammar() throws IOException {
        List<String> shown = read(Cli.checkout("README.md")).descendants(CodeBlock.class).stream()
                .filter(block -> block.info().equals("peg"))
                .flatMap(block -> block.literal().lines())
                .toList();
        List<String> grammar = Cli.pipe("", "grammar").ok().lines().toList();

        assertFalse(shown.isEmpty());
        shown.forEach(rule -> assertTrue(grammar.contains(rule), rule));
    }

    private static Document read(Path page) throws IOException {
        return Markdown.gfm().parse(Files.readString(page));
    }

    private static Stream<String> ids(List<OutlineEntry> entries) {
        return entries.stream().flatMap(entry -> Stream.concat(Stream.of(entry.id()), ids(entry.children())));
    }
}
