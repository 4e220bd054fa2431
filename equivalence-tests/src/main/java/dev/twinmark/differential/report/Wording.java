package dev.twinmark.differential.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.blame.Change;
import dev.twinmark.differential.blame.Verdict;
import dev.twinmark.differential.fuzz.Results;
import dev.twinmark.equivalence.Visible;
import dev.twinmark.model.catalogue.RuleEntry;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.options.Proposal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The phrases that the terminal and the report share. */
public final class Wording {
    /** The heading of {@link Results.OfSubject#missed}. */
    public static final String MISSED = "Missed by the known run, and not shown to be new";

    private static final int EXCERPT_LENGTH = 100;

    private Wording() {}

    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    public static String summary(Results.OfSubject subject) {
        return count(subject.findings().size(), "finding") + " in " + count(subject.cases(), "document")
                + (subject.known() == 0 ? "" : ", not counting " + subject.known() + " known")
                + (subject.replayed() == 0
                        ? ""
                        : "; " + count(subject.replayed(), "document") + " that passed before tried again");
    }

    public static String rule(RuleEntry rule) {
        return rule.id() + " (" + (Character.isDigit(rule.section().charAt(0)) ? "section " : "") + rule.section()
                + ")";
    }

    /** The options' settings, and each proposal as {@code proposal=FILE}, without folders or awkward characters. */
    public static List<String> settings(Options options) {
        List<String> settings = new ArrayList<>(options.settings());
        for (Proposal proposal : options.proposals()) {
            settings.add(
                    "proposal=" + proposal.name().replaceFirst(".*[/\\\\]", "").replaceAll("(?U)[^\\w.-]", "_"));
        }
        return settings;
    }

    /** The sentence that leads to a change's rule. */
    public static String actsAsIf(Change change) {
        String others = count(change.tried(), "other example") + " that the rule changes):";
        if (!change.isGeneral()) {
            return "Here this parser acts as if the grammar had this rule (but "
                    + (change.confirmed() == 0 ? "not on " : "on only " + change.confirmed() + " of ") + others;
        }
        return "This parser acts as if the grammar had this rule"
                + (change.tried() == 0 ? ":" : " (also on " + change.confirmed() + " of " + others);
    }

    /** The verdict's phrase, or for a failure its kind. */
    public static String verdict(Discrepancy discrepancy, Verdict verdict) {
        return verdict == Verdict.FAILURE ? discrepancy.kind() : verdict.phrase();
    }

    /** The start of a text on one line, with its whitespace visible. */
    public static String excerpt(String text) {
        int length = text.codePointCount(0, text.length());
        return length <= EXCERPT_LENGTH
                ? Visible.line(text)
                : Visible.line(text.substring(0, text.offsetByCodePoints(0, EXCERPT_LENGTH))) + "… ("
                        + count(length, "character") + ")";
    }

    /** A POSIX shell command that prints exactly these bytes. It holds only printable ASCII, in one pair of quotes. */
    public static String printf(String text) {
        StringBuilder format = new StringBuilder();
        for (byte b : text.getBytes(UTF_8)) {
            boolean plain = b >= ' ' && b <= '~' && b != '\'' && !(b == '-' && format.isEmpty());
            format.append(
                    switch (b) {
                        case '\n' -> "\\n";
                        case '\r' -> "\\r";
                        case '\t' -> "\\t";
                        case '\\' -> "\\\\";
                        case '%' -> "%%";
                        default -> plain ? Character.toString(b) : String.format(Locale.ROOT, "\\%03o", b & 0xFF);
                    });
        }
        return "printf '" + format + "'";
    }
}
