package dev.twinmark.cli.grammar;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.ibm.icu.lang.UCharacter;
import dev.twinmark.model.build.Kinds;
import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Exprs;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.grammar.Table;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** A grammar with all its tables, in the format that spec-model/portable/README.md defines. */
public final class GrammarJson {
    private GrammarJson() {}

    private static final int VERSION = 1;

    private static final ObjectMapper JSON =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private static final String CASE_FOLDING = json(caseFolding());

    /** Each rule and each table has a line, so that the difference between two exports can be read. */
    public static String of(Grammar grammar) {
        return """
                {
                  "format": "twinmark-grammar",
                  "version": %s,
                  "unicode": "%s",
                  "kinds": %s,
                  "functions": %s,
                  "rules": {
                %s
                  },
                  "tables": {
                %s
                  },
                  "caseFolding": %s
                }
                """.formatted(
                        VERSION,
                        unicodeVersion(),
                        json(meaningfulKinds(grammar)),
                        json(grammar.functions()),
                        lines(grammar.rules(), Rule::id, GrammarJson::rule),
                        lines(grammar.tables(), Table::name, GrammarJson::table),
                        CASE_FOLDING);
    }

    private static String unicodeVersion() {
        return UCharacter.getUnicodeVersion().getMajor() + "."
                + UCharacter.getUnicodeVersion().getMinor();
    }

    /** A kind that only a proposal makes writes nothing, so an interpreter need not know it. */
    private static List<String> meaningfulKinds(Grammar grammar) {
        return grammar.rules().stream()
                .flatMap(rule -> Exprs.walk(rule.body()))
                .flatMap(expr -> expr instanceof Expr.Node node ? Stream.of(node.kind()) : Stream.empty())
                .filter(Kinds.ALL::contains)
                .distinct()
                .sorted()
                .toList();
    }

    private static Object rule(Rule rule) {
        return ExprJson.object(
                "parameters", rule.parameters(),
                "sentence", rule.sentence(),
                "citations", rule.citations(),
                "helper", rule.helper(),
                "body", ExprJson.of(rule.body()));
    }

    private static Object table(Table table) {
        if (table instanceof Table.Words words) {
            Map<String, String> entries = new TreeMap<>();
            words.keys().get().forEach(key -> words.meaning().apply(key).ifPresent(text -> entries.put(key, text)));
            return ExprJson.object("sentence", table.sentence(), "words", entries);
        }
        return ExprJson.object("sentence", table.sentence(), "ranges", ranges(((Table.Characters) table).members()));
    }

    private static List<List<Integer>> ranges(IntPredicate members) {
        List<List<Integer>> ranges = new ArrayList<>();
        int first = 0;
        for (int point = 0; point <= Character.MAX_CODE_POINT + 1; point++) {
            if (point > Character.MAX_CODE_POINT || !members.test(point)) {
                if (first < point) {
                    ranges.add(List.of(first, point - 1));
                }
                first = point + 1;
            }
        }
        return ranges;
    }

    private static Map<String, String> caseFolding() {
        Map<String, String> folding = new LinkedHashMap<>();
        for (int point = 0; point <= Character.MAX_CODE_POINT; point++) {
            String character = Character.toString(point);
            String folded = UCharacter.isDefined(point) ? UCharacter.foldCase(character, true) : character;
            if (!folded.equals(character)) {
                folding.put(character, folded);
            }
        }
        return folding;
    }

    private static <T> String lines(Collection<T> members, Function<T, String> name, Function<T, Object> content) {
        return members.stream()
                .map(member -> "    " + json(name.apply(member)) + ": " + json(content.apply(member)))
                .collect(joining(",\n"));
    }

    private static String json(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
