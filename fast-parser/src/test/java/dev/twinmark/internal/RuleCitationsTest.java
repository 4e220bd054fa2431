package dev.twinmark.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A reader can go from any rule of the model to the class that implements it here, and back. */
class RuleCitationsTest {
    private static final Path ROOT = Path.of(System.getProperty("twinmark.root", ".."));
    private static final Pattern RULEBOOK_HEADING = Pattern.compile("(?m)^## `?([a-z][a-z.-]*)`?$");
    private static final Pattern CITATION = Pattern.compile("(?s)<p>Rules: (.*?)\\.\n \\*/");

    @Test
    void theEngineCitesExactlyTheRulesOfTheRulebook() throws IOException {
        Set<String> rules = ids(ROOT.resolve("docs/rulebook"), RULEBOOK_HEADING);
        Set<String> cited = ids(ROOT.resolve("fast-parser/src/main/java"), CITATION);
        assertFalse(rules.isEmpty());
        assertEquals(Set.of(), difference(rules, cited), "rules that no class comment cites");
        assertEquals(Set.of(), difference(cited, rules), "cited rules that do not exist");
    }

    private static Set<String> ids(Path folder, Pattern pattern) throws IOException {
        Set<String> ids = new TreeSet<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                pattern.matcher(Files.readString(file))
                        .results()
                        .flatMap(match -> Pattern.compile("[,*\\s]+").splitAsStream(match.group(1)))
                        .forEach(ids::add);
            }
        }
        return ids;
    }

    private static Set<String> difference(Set<String> all, Set<String> without) {
        Set<String> rest = new TreeSet<>(all);
        rest.removeAll(without);
        return rest;
    }
}
