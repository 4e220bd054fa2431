package dev.twinmark.differential.mutant;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.differential.Oracle;
import dev.twinmark.equivalence.generate.Documents;
import dev.twinmark.equivalence.shrink.Shrinker;
import dev.twinmark.model.ModelLimitException;
import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Exprs;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The search for a short document that tells a mutant from the model. It is seeded, and bounded by counts. */
public final class Witnesses {
    private static final int GENERATED = 4_000;
    private static final int LONGEST_GENERATED = 200;
    private static final int EDITED = 4_000;
    private static final int ENUMERATED = 1_500;
    private static final int STARTING_POINTS = 30;
    private static final List<String> EVERYWHERE = List.of(" ", "\n", "a", "\t");
    private static final Oracle ORACLE = Oracle.commonMark();

    private final Mutants mutants;
    private final Exam examples;
    private final Exam generated;

    Witnesses(Mutants mutants, Exam examples) {
        this.mutants = mutants;
        this.examples = examples;
        this.generated = generated(mutants);
    }

    /** The first short documents of the generators. */
    public static Exam generated(Mutants mutants) {
        return new Exam(
                mutants,
                LongStream.iterate(0, number -> number + 1)
                        .mapToObj(number -> Documents.core().generate(1, number))
                        .filter(markdown -> markdown.length() <= LONGEST_GENERATED)
                        .limit(GENERATED)
                        .toList());
    }

    /** Tries examples edited with the rule's own signs, then generated documents, then all short strings of those signs. */
    Optional<String> find(Mutant mutant) {
        List<String> signs = signs(mutant);
        List<Supplier<Stream<String>>> sources = List.of(
                () -> edited(mutant, signs),
                () -> generated.slips(mutant).map(Exam.Slip::markdown),
                () -> IntStream.range(1, ENUMERATED).mapToObj(number -> spelled(number, signs) + "\n"));
        return sources.stream()
                .flatMap(source -> source.get().filter(markdown -> tells(mutant, markdown)).findFirst().stream())
                .findFirst()
                .map(markdown -> shrunk(markdown, text -> tells(mutant, text)));
    }

    /** The suite holds only what has a form in UTF-8. */
    public static boolean tells(Mutant mutant, String markdown) {
        try {
            String expected = ORACLE.expected(markdown);
            return UTF_8.newEncoder().canEncode(markdown)
                    && mutant.html(markdown)
                            .filter(html -> ORACLE.comparison().same(expected, html))
                            .isEmpty();
        } catch (ModelLimitException noExample) {
            return false;
        }
    }

    /** It keeps a last line ending where it can, since the specification's format cannot do without one. */
    public static String shrunk(String markdown, Predicate<String> fails) {
        String body = markdown.endsWith("\n") ? markdown.substring(0, markdown.length() - 1) : markdown;
        String ending = fails.test(body + "\n") ? "\n" : "";
        return Shrinker.shrink(ending.isEmpty() ? markdown : body, text -> fails.test(text + ending), Instant.MAX)
                + ending;
    }

    /** The characters that the change is about come first, and then what the rule spells out. */
    private static List<String> signs(Mutant mutant) {
        Stream<String> spelled = Stream.of(mutant.edit().before(), mutant.rule().body())
                .flatMap(Exprs::walk)
                .flatMap(part -> part instanceof Expr.Literal literal
                        ? Stream.of(literal.text())
                        : part instanceof Expr.Chars chars ? ends(chars.ranges()) : Stream.empty());
        return Stream.of(ends(mutant.edit().characters()), EVERYWHERE.stream(), spelled)
                .flatMap(signs -> signs)
                .map(sign -> sign.equals("\0") ? "\t" : sign)
                .distinct()
                .toList();
    }

    private static Stream<String> ends(List<Expr.Range> ranges) {
        return ranges.stream()
                .flatMap(range -> Stream.of(range.first(), range.last()))
                .map(Character::toString);
    }

    private static String spelled(int number, List<String> signs) {
        int base = Math.min(signs.size(), 6);
        return number == 0 ? "" : spelled((number - 1) / base, signs) + signs.get((number - 1) % base);
    }

    private Stream<String> edited(Mutant mutant, List<String> signs) {
        List<String> starts = new ArrayList<>(
                examples.reaching(mutants.mutant(mutant.site, atSite(mutant, Edit.Need.MATCHED))).stream()
                        .limit(STARTING_POINTS)
                        .toList());
        examples.reaching(mutant).stream().limit(STARTING_POINTS / 3).forEach(starts::add);
        starts.sort(Comparator.comparingInt(String::length));
        List<Integer> counts = Pattern.compile("\\d+")
                .matcher(mutant.proposal() + " 2 3")
                .results()
                .map(number -> Integer.parseInt(number.group()))
                .toList();
        Random random = new Random(1);
        Stream<String> replaced = starts.stream()
                .flatMap(start -> IntStream.range(0, Math.min(start.length(), LONGEST_GENERATED))
                        .mapToObj(at -> start.substring(0, at) + signs.get(0) + start.substring(at + 1)));
        Stream<String> doubled = starts.stream()
                .flatMap(start -> Pattern.compile("\\s+[^\\s)>]+")
                        .matcher(start)
                        .results()
                        .map(word -> start.substring(0, word.end()) + start.substring(word.start())));
        return Stream.concat(
                Stream.concat(replaced, doubled),
                IntStream.range(0, starts.isEmpty() ? 0 : EDITED).mapToObj(round -> {
                    String text = starts.get(random.nextInt(starts.size()));
                    for (int edits = random.nextInt(1 + Math.min(3, round / 300)); edits >= 0; edits--) {
                        String sign = signs.get(random.nextInt(1 + random.nextInt(signs.size())));
                        text = edit(text, sign, counts.get(random.nextInt(counts.size())), random);
                    }
                    return text;
                }));
    }

    private static Edit atSite(Mutant mutant, Edit.Need need) {
        return Edit.of(Edit.Kind.GUESS, mutant.edit().before(), mutant.edit().after(), need);
    }

    private static String edit(String text, String sign, int count, Random random) {
        int at = random.nextInt(text.length() + 1);
        int next = Math.min(at + 1, text.length());
        String before = text.substring(0, at);
        return switch (random.nextInt(12)) {
            case 0, 1, 2 -> before + sign + text.substring(next);
            case 3 -> before + text.substring(next);
            case 4 ->
                before
                        + text.substring(at, next).repeat(Math.max(0, count + 1 - random.nextInt(4)))
                        + text.substring(at);
            case 5 -> before + text.substring(random.nextInt(at + 1));
            case 6 -> "> " + before.replace("\n", "\n> ") + text.substring(at);
            case 7 -> "- " + before.replace("\n", "\n  ") + text.substring(at);
            default -> before + sign + text.substring(at);
        };
    }
}
