package dev.twinmark.cli.rulebook;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Holds the citations to the specification's own text. */
class CitationsTest {
    private static final Pattern FENCED = Pattern.compile("(?ms)^(`{3,})[^`\n]*\n.*?^\\1$");
    private static final Pattern TERM = Pattern.compile("\\[([^\\[\\]]+)]\\(@\\)");
    private static final Pattern NUMBERED = Pattern.compile("(?m)^(\\d+)\\. +(\\*\\*Start condition)?");

    private final Set<String> sections = new TreeSet<>();
    private final Set<String> parts = new TreeSet<>(Citations.ORDER);

    @BeforeEach
    void readTheSpecification() throws IOException {
        String text = Files.readString(Cli.data("commonmark/spec.txt"));
        String prose =
                FENCED.matcher(text.substring(0, text.indexOf("\n# Appendix"))).replaceAll("");
        int chapter = 0;
        int within = 0;
        for (String body : prose.split("(?m)^(?=##? )", -1)) {
            chapter += body.startsWith("# ") ? 1 : 0;
            within = body.startsWith("## ") ? within + 1 : 0;
            String section = chapter + (within == 0 ? "" : "." + within);
            sections.add(section);
            TERM.matcher(body)
                    .results()
                    .forEach(term -> parts.add(section + " " + term.group(1).replace('\n', ' ')));
            // The numbered lists of these two are questions and rival interpretations, not rules.
            if (chapter > 1 && !section.equals("4.3")) {
                NUMBERED.matcher(body)
                        .results()
                        .forEach(rule -> parts.add(
                                section + (rule.group(2) == null ? " rule " : " condition ") + rule.group(1)));
            }
        }
    }

    @Test
    void everyDefinitionAndNumberedRuleHasARuleOrALaw() {
        assertTrue(parts.containsAll(
                List.of("2.1 character", "4.6 condition 7", "5.2 rule 6", "6.2 rule 17", "6.8 softbreak")));
        Set<String> cited = Citations.standard();
        assertEquals(
                List.of(), parts.stream().filter(part -> !cited.contains(part)).toList());
    }

    @Test
    void theSpecificationHasAllThatIsCited() {
        assertEquals(
                List.of(),
                Citations.all()
                        .filter(citation -> !sections.contains(citation) && !parts.contains(citation))
                        .distinct()
                        .toList());
    }
}
