package dev.twinmark.explain.internal;

import dev.twinmark.explain.Advice;
import dev.twinmark.explain.Edit;
import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.Ruling;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A place where the result depends on a ruling, so that another parser may give another. */
public record Disagreement(Parse parse, Span span, Ruling ruling) {
    private static final Map<String, Ruling> RULINGS =
            Catalogue.rulings().stream().collect(Collectors.toMap(Ruling::id, ruling -> ruling));

    /** In source order. */
    public static List<Disagreement> in(Parse parse) {
        return parse.rulings().stream()
                .flatMap(reliance -> Stream.ofNullable(RULINGS.get(reliance.ruling()))
                        .map(ruling -> new Disagreement(parse, reliance.span(), ruling)))
                .toList();
    }

    /** An edit that leaves the HTML as it is and needs no ruling, if one of the usual ones does. */
    public Optional<Advice> portableForm() {
        return parse.trials().edited(span, List.of()).flatMap(original -> {
            long reliances = original.reliancesOn(ruling.id());
            Predicate<Trial> sameWithoutRuling =
                    trial -> trial.html().equals(original.html()) && trial.reliancesOn(ruling.id()) < reliances;
            return candidates().stream()
                    .flatMap(way ->
                            parse.trials().advise(way.description(), span, way.edits(), sameWithoutRuling).stream())
                    .findFirst();
        });
    }

    private List<Advice> candidates() {
        Source source = parse.source();
        String written = source.of(span);
        Span line = source.line(source.lineOf(span.start()));
        List<Advice> candidates = new ArrayList<>();
        candidates.add(way("put a blank line before this line", parse.edits().blankLineBefore(span.start())));
        if (written.contains("\t")) {
            candidates.add(
                    way("write spaces for the tabs", new Edit(span.start(), span.end(), written.replace('\t', ' '))));
        }
        if (source.trimmed(line).end() < line.end()) {
            candidates.add(way(
                    "remove the spaces at the end of the line",
                    new Edit(source.trimmed(line).end(), line.end(), "")));
        }
        parse.edits()
                .escape(span.start())
                .ifPresent(escape -> candidates.add(way("write " + parse.edits().shown(escape), escape)));
        return candidates;
    }

    private static Advice way(String how, Edit edit) {
        return new Advice("To get this result without relying on the ruling, " + how + ".", List.of(edit));
    }
}
