package dev.twinmark.differential.fuzz;

import dev.twinmark.differential.Discrepancy;
import dev.twinmark.differential.Oracle;
import dev.twinmark.differential.blame.Trait;
import dev.twinmark.differential.html.Comparison;
import dev.twinmark.differential.subject.Outcome;
import dev.twinmark.model.ModelLimitException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Guesses of the form "the subject reads this as that", tested on the model. One mistake about a character shows in many
 * constructs, which have nothing else in common.
 */
final class Misreadings {
    private static final List<String> STAND_INS = List.of("", " ", "\n", "a", ".");
    private static final List<String> ORDINARY = List.of("a", ".");
    private static final Pattern LONE_CR = Pattern.compile("\r(?!\n)");
    private static final int TAB_STOP = 4;

    private Misreadings() {}

    /** The names of the guesses under which the model gives what the subject gave. */
    static Set<String> of(Discrepancy discrepancy, String rule, Oracle oracle) {
        Set<String> confirmed = new HashSet<>();
        if (!(discrepancy.actual() instanceof Outcome.Html)) {
            return confirmed;
        }
        for (Trait trait : Trait.in(discrepancy.markdown())) {
            List<String> fitting = (trait == Trait.TAB ? List.<String>of() : STAND_INS)
                    .stream()
                            .filter(standIn -> {
                                UnaryOperator<String> exchange = text -> replace(text, trait, standIn);
                                return gives(
                                        discrepancy, exchange, text -> exchange.apply(withoutEscapes(text)), oracle);
                            })
                            .toList();
            if (fitting.containsAll(ORDINARY)) {
                // Any character would do, so one rule has failed to exclude this one. That says nothing of other rules.
                confirmed.add(trait + " as any character in " + rule);
            } else {
                fitting.forEach(standIn -> confirmed.add(trait + " as '" + standIn + "'"));
            }
        }
        // The specification makes these the same as LF and U+FFFD, and shrinking has tried an ordinary character for
        // each. So a document that still has one shows how the subject takes it in, whatever follows from that.
        if (LONE_CR.matcher(discrepancy.markdown()).find()) {
            confirmed.add("a lone CR as no line ending");
        }
        if (discrepancy.markdown().contains("\0")) {
            confirmed.add("NUL as no U+FFFD");
        }
        if (gives(discrepancy, text -> text.replace("\t", " ".repeat(TAB_STOP)), text -> text, oracle)) {
            confirmed.add("a tab as four spaces");
        }
        if (gives(discrepancy, Misreadings::expandTabs, text -> text, oracle)) {
            confirmed.add("tabs expanded");
        }
        if (gives(discrepancy, text -> text.replaceAll("(?md)[ \t]++$", ""), text -> text, oracle)) {
            confirmed.add("lines trimmed at the end");
        }
        return confirmed;
    }

    private static boolean gives(
            Discrepancy discrepancy, UnaryOperator<String> onInput, UnaryOperator<String> onOutput, Oracle oracle) {
        String misread = onInput.apply(discrepancy.markdown());
        try {
            return !misread.equals(discrepancy.markdown())
                    && Comparison.NORMALIZED.same(
                            oracle.expected(misread),
                            onOutput.apply(discrepancy.actual().text()));
        } catch (ModelLimitException e) {
            return false;
        }
    }

    private static String replace(String text, Trait trait, String standIn) {
        StringBuilder replaced = new StringBuilder();
        text.codePoints()
                .forEach(c -> replaced.append(
                        Trait.of(c).filter(trait::equals).isPresent() ? standIn : Character.toString(c)));
        return replaced.toString();
    }

    private static String withoutEscapes(String html) {
        return Pattern.compile("(%[0-9A-F]{2})++")
                .matcher(html)
                .replaceAll(escapes ->
                        Matcher.quoteReplacement(URLDecoder.decode(escapes.group(), StandardCharsets.UTF_8)));
    }

    private static String expandTabs(String text) {
        StringBuilder expanded = new StringBuilder();
        int lineStart = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            expanded.append(c == '\t' ? " ".repeat(TAB_STOP - (expanded.length() - lineStart) % TAB_STOP) : c);
            lineStart = c == '\n' ? expanded.length() : lineStart;
        }
        return expanded.toString();
    }
}
