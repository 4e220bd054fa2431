package dev.twinmark.cli.rulebook;

import static java.util.stream.Collectors.joining;

import dev.twinmark.cli.grammar.Book;
import dev.twinmark.equivalence.laws.Law;
import dev.twinmark.equivalence.laws.Laws;
import dev.twinmark.model.commonmark.CommonMark;
import dev.twinmark.model.grammar.Rule;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the rules and the laws cite, and the table that leads back to them. */
final class Citations {
    private Citations() {}

    /** By section; in one, the terms and then the numbered rules. Case makes no difference. */
    static final Comparator<String> ORDER = Comparator.comparing(citation -> Pattern.compile("\\d+")
            .matcher(citation.toLowerCase(Locale.ROOT).replaceFirst(" (rule|condition) ", " ~$1 "))
            .replaceAll(number -> "0".repeat(3 - number.group().length()) + number.group()));

    /** Those of CommonMark's own rules and of the laws. A reading does not state the specification. */
    static SortedSet<String> standard() {
        SortedSet<String> all = new TreeSet<>(ORDER);
        CommonMark.GRAMMAR.rules().forEach(rule -> all.addAll(rule.citations()));
        Laws.all().forEach(law -> all.addAll(law.citations()));
        return all;
    }

    static Stream<String> all() {
        Stream<String> ofOverlays = Book.OVERLAYS.stream()
                .flatMap(overlay -> overlay.rules().stream())
                .flatMap(rule -> rule.citations().stream())
                .filter(citation -> Character.isDigit(citation.charAt(0)));
        return Stream.concat(standard().stream(), ofOverlays);
    }

    static String page() {
        return "| Section | Term or rule | Rules | Laws |\n|---|---|---|---|\n"
                + standard().stream().map(Citations::row).collect(joining())
                + "\n## The laws\n\n| Law | Says |\n|---|---|\n"
                + Laws.all().stream()
                        .map(law -> "| `" + law.id() + "` | " + law.sentence().replace("|", "\\|") + " |\n")
                        .collect(joining());
    }

    private static String row(String citation) {
        List<String> rules = CommonMark.GRAMMAR.rules().stream()
                .filter(rule -> has(rule.citations(), citation))
                .map(Rule::id)
                .toList();
        String laws = Laws.all().stream()
                .filter(law -> has(law.citations(), citation))
                .map(Law::id)
                .map(id -> "`" + id + "`")
                .collect(joining(", "));
        String[] parts = citation.split(" ", 2);
        return "| " + parts[0] + " | " + (parts.length > 1 ? parts[1] : "*the section as a whole*") + " | "
                + Prose.links(rules) + " | " + laws + " |\n";
    }

    private static boolean has(List<String> citations, String wanted) {
        return citations.stream().anyMatch(wanted::equalsIgnoreCase);
    }
}
