package dev.twinmark.differential.fuzz;

import dev.twinmark.model.tree.Block.Definition;
import dev.twinmark.model.tree.Block.Document;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.parser.Parser;

/** Exchanges of one construct for a plainer one that does the same, which no cutting of characters can make. */
final class Rewrites {
    /** Fewer unusual characters first, then shorter, then plainer. Every step of shrinking descends in this order. */
    static final Comparator<String> SIMPLER = Comparator.comparingLong(Rewrites::unusualness)
            .thenComparingInt(String::length)
            .thenComparingLong(text -> text.chars().mapToLong(Rewrites::rank).sum())
            .thenComparing(Comparator.naturalOrder());

    private static final String PLAINEST = "a \n1.-*\"`é\f€";

    /** In a longer document one place at a time is too many calls to the subject. */
    private static final int LONGEST_FOR_SINGLE_PLACES = 60;

    private static final int MOST_FOR_A_LONG_ONE = 60;

    private static final List<Exchange> EXCHANGES = List.of(
            Exchange.of("\r\n?", "\n"),
            new Exchange(Pattern.compile("(?s)(.{1,4}?)\\1{3,}+"), Rewrites::shorterRuns),
            Exchange.of("\t", " ", "  ", "   ", "    "),
            Exchange.of("\\x0B", "\f"),
            Exchange.of("[\\x02-\\x08\\x0E-\\x1F\\x7F]", "\u0001"),
            Exchange.of("[^\\x01-\\x7F]", "a", " ", ".", "é", "€", "\u00A0", "\uD834\uDD1E"),
            Exchange.of("(?<=^|[\n> ])\\d+[.)]", "-", "1."),
            Exchange.of("[A-Za-z]{2,}", "a", "p", "pre"),
            Exchange.of("\\d+", "1", "0"),
            Exchange.of("&#?\\w+;", "&#1;", "&lt;"),
            new Exchange(
                    Pattern.compile("&#?\\w+;"), match -> Stream.of(Parser.unescapeEntities(match.group(), false))),
            new Exchange(
                    Pattern.compile("(?s)(?<=\\s)(\\(.*?\\)|'.*?')"),
                    match -> Stream.of(
                            '"' + match.group().substring(1, match.group().length() - 1) + '"')),
            Exchange.of("(?<=^|[\n> \t])[^\n> \t][^\n]+", "a", "#", ">", "-"),
            Exchange.of("[!-/:-@\\[-`{-~]{2,}", "a", "."),
            Exchange.of("[^a\n]", "a"),
            Exchange.of("\\p{Punct}", "."),
            Exchange.of("\n(?!\\z)", " "));

    private record Exchange(Pattern pattern, Function<MatchResult, Stream<String>> replacements) {
        static Exchange of(String pattern, String... replacements) {
            return new Exchange(Pattern.compile(pattern), match -> Stream.of(replacements));
        }

        /** For each place: everything with that text exchanged, then that place alone. */
        Stream<String> in(String source) {
            return pattern.matcher(source)
                    .results()
                    .flatMap(match -> replacements
                            .apply(match)
                            .flatMap(replacement -> source.length() > LONGEST_FOR_SINGLE_PLACES
                                    ? Stream.of(source.replace(match.group(), replacement))
                                    : Stream.of(
                                            source.replace(match.group(), replacement),
                                            source.substring(0, match.start())
                                                    + replacement
                                                    + source.substring(match.end()))));
        }
    }

    private Rewrites() {}

    static Stream<String> of(Document document) {
        String source = document.source();
        return Stream.of(
                        Stream.of(
                                source + "\n",
                                source.replaceAll("(?s).(?=.)", "a"),
                                withBullets(source),
                                withQuote(source)),
                        Stream.of(source.replaceFirst("(?s)\\A\\[a?]\\((.*)\\)\n\\z", "[a]:$1\n")),
                        document.all(Definition.class).map(definition -> asInlineLink(definition, source)),
                        EXCHANGES.stream().flatMap(exchange -> exchange.in(source)))
                .flatMap(Function.identity())
                .limit(source.length() > LONGEST_FOR_SINGLE_PLACES ? MOST_FOR_A_LONG_ONE : Long.MAX_VALUE);
    }

    /** A run without half of its repeats, without a quarter, and so on. */
    private static Stream<String> shorterRuns(MatchResult run) {
        String unit = run.group(1);
        int repeats = run.group().length() / unit.length();
        return Stream.iterate(repeats / 2, fewer -> fewer > 0, fewer -> fewer / 2)
                .map(fewer -> unit.repeat(repeats - fewer));
    }

    /** A number becomes a bullet, and the lines below move left with the content. */
    private static String withBullets(String source) {
        Matcher number = Pattern.compile("\\d+[.)]").matcher(source);
        if (!number.find()) {
            return source;
        }
        String rest = source.substring(number.end());
        return source.substring(0, number.start()) + "-"
                + rest.replace("\n" + " ".repeat(number.group().length() - 1), "\n");
    }

    /** A list item that holds the whole document becomes a block quote. */
    private static String withQuote(String source) {
        return source.startsWith("- ") ? ">" + source.substring(2).replace("\n  ", "\n>") : source;
    }

    private static String asInlineLink(Definition definition, String source) {
        String written = definition.span().of(source);
        return "[](" + written.substring(written.indexOf("]:") + 2) + ")\n";
    }

    private static long unusualness(String text) {
        return text.chars().filter(c -> c != '\n' && (c < ' ' || c > '~')).count() + (text.endsWith("\n") ? 0 : 1);
    }

    private static long rank(int c) {
        return PLAINEST.indexOf(c) >= 0 ? PLAINEST.indexOf(c) : PLAINEST.length() + c;
    }
}
