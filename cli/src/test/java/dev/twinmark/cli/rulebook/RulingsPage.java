package dev.twinmark.cli.rulebook;

import static dev.twinmark.cli.rulebook.Prose.paragraph;
import static java.util.stream.Collectors.joining;

import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.Ruling;
import dev.twinmark.model.options.Options;
import java.util.List;
import java.util.function.Predicate;

/** docs/rulings.md. */
final class RulingsPage {
    private RulingsPage() {}

    /** More than half of the seven parsers that were compared. */
    private static final int MOST = 4;

    static String text() {
        Predicate<Ruling> silent = ruling -> ruling.status() == Ruling.Status.SPEC_SILENT;
        Predicate<Ruling> onReading = ruling -> !ruling.example().options().equals(Options.COMMONMARK);
        Predicate<Ruling> mostDiffer = ruling -> ruling.differsIn().size() >= MOST;
        return section("Where the specification is silent", silent.and(onReading.negate()))
                + section(
                        "Where most parsers depart from the text",
                        silent.negate().and(mostDiffer))
                + section("Other points that the text settles", silent.negate().and(mostDiffer.negate()))
                + section("What the readings leave open", onReading);
    }

    private static String section(String title, Predicate<Ruling> wanted) {
        return "## " + title + "\n\n"
                + Catalogue.rulings().stream()
                        .filter(wanted)
                        .map(RulingsPage::entry)
                        .collect(joining());
    }

    private static String entry(Ruling ruling) {
        String rules = Prose.links(ruling.rules()).replace("](", "](rulebook/");
        String differs = ruling.differsIn().isEmpty()
                ? ""
                : "Parsers that differ: " + String.join(", ", ruling.differsIn()) + ". ";
        return "### " + ruling.id() + "\n\n"
                + paragraph("**" + ruling.question() + "** " + ruling.answer())
                + paragraph(ruling.reason())
                + ruling.amendment()
                        .map(draft -> paragraph("*Draft for section " + draft.section() + ":* " + draft.sentence()))
                        .orElse("")
                + Prose.examples("Example", List.of(ruling.example()))
                + paragraph(differs + "Rules: " + rules + ".");
    }
}
