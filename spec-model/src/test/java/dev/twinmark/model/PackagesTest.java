package dev.twinmark.model;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.model.commonmark.CommonMark;
import dev.twinmark.model.dialect.Dialects;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.notation.Printer;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.options.Readings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The packages depend on each other in one direction, and CommonMark knows nothing of what is laid over it. */
class PackagesTest {
    private static final Path SOURCES =
            Path.of(System.getProperty("twinmark.root", ".."), "spec-model/src/main/java/dev/twinmark/model");

    private static final Pattern MENTION = Pattern.compile("dev\\.twinmark\\.model\\.([a-z]+)\\.");

    /** Each package, and those that it may use. All of those stand before it. */
    private static final List<Map.Entry<String, Set<String>>> MAY_USE = List.of(
            entry("grammar", Set.of()),
            entry("tree", Set.of()),
            entry("trace", Set.of("tree")),
            entry("notation", Set.of("grammar")),
            entry("options", Set.of("notation", "tree")),
            entry("engine", Set.of("grammar", "tree", "trace")),
            entry("commonmark", Set.of("grammar")),
            entry("readings", Set.of("grammar", "commonmark", "options")),
            entry("extensions", Set.of("grammar", "commonmark", "options", "readings")),
            entry("build", Set.of("grammar", "engine", "tree", "commonmark", "extensions")),
            entry("dialect", Set.of("grammar", "commonmark", "options", "readings", "extensions", "notation", "build")),
            entry("reasons", Set.of("grammar", "engine", "commonmark", "tree", "trace")),
            entry("ruling", Set.of("grammar", "engine", "commonmark", "tree", "trace")),
            entry("write", Set.of("engine", "tree", "options", "build", "dialect")),
            entry("catalogue", Set.of("grammar", "options", "notation", "dialect")));

    @Test
    void eachPackageUsesOnlyThoseThatItMay() throws IOException {
        Set<String> earlier = new TreeSet<>();
        for (Map.Entry<String, Set<String>> allowed : MAY_USE) {
            assertTrue(earlier.containsAll(allowed.getValue()), allowed.getKey() + " would close a circle");
            earlier.add(allowed.getKey());
            Set<String> others = new TreeSet<>();
            for (Path file : list(SOURCES.resolve(allowed.getKey()))) {
                MENTION.matcher(Files.readString(file)).results().forEach(found -> others.add(found.group(1)));
            }
            others.remove(allowed.getKey());
            others.removeAll(allowed.getValue());
            assertEquals(Set.of(), others, allowed.getKey());
        }
        assertEquals(
                earlier,
                new TreeSet<>(list(SOURCES).stream()
                        .filter(Files::isDirectory)
                        .map(folder -> folder.getFileName().toString())
                        .toList()));
    }

    @Test
    void commonMarkNamesNoReadingNoExtensionAndNoneOfTheirRules() {
        String core = Printer.grammar(CommonMark.CHAPTERS);
        Stream<String> switches = Readings.STANDARD.settings().stream().map(setting -> setting.split("=", -1)[0] + "=");
        Stream<String> extensions = Stream.of(Extension.values()).map(extension -> "`" + extension.id() + "`");
        Stream.concat(switches, extensions).forEach(name -> assertFalse(core.contains(name), name));
        Dialects.everyOverlay().stream()
                .flatMap(overlay -> overlay.rules().stream())
                .map(Rule::id)
                .filter(id -> CommonMark.GRAMMAR.rule(id).isEmpty())
                .forEach(id -> CommonMark.GRAMMAR
                        .rules()
                        .forEach(rule -> assertFalse(
                                Pattern.compile("(?<![\\w.-])" + Pattern.quote(id) + "(?![\\w.-])")
                                        .matcher(Printer.definition(rule))
                                        .find(),
                                rule.id() + " names " + id)));
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
