package dev.twinmark.cli.authors;

import dev.twinmark.cli.io.CommandException;
import dev.twinmark.differential.suite.Suite;
import dev.twinmark.equivalence.Dialect;
import dev.twinmark.equivalence.Visible;
import dev.twinmark.equivalence.generate.Documents;
import dev.twinmark.equivalence.shrink.Shrinker;
import dev.twinmark.impact.Change;
import dev.twinmark.model.Model;
import dev.twinmark.model.ModelLimitException;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.write.HtmlOptions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.apache.commons.lang3.StringUtils;

/** Finds the smallest generated documents whose HTML differs between two models. Until its deadline, it is repeatable. */
final class Witnesses {
    private static final int LONGEST = 200;
    private static final int SHRUNK_PER_GROUP = 6;
    private static final int SHOWN_PER_GROUP = 3;
    private static final int MOST_TRIALS = 500;
    private static final Comparator<String> BY_SIZE =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private final Model before;
    private final Model after;
    private final Instant deadline;

    /** The rule that made the first node that differs, and the rule that makes the one in its place. */
    record Rules(String before, String after) {
        String shown(String quote) {
            return quote + before + (before.equals(after) ? "" : quote + " becomes " + quote + after) + quote;
        }
    }

    /** The smallest of the {@code count} documents that change in one way. */
    record Group(Rules rules, int count, List<Change> smallest) {}

    /** The groups, largest first, that were found among so many documents. */
    record Found(int tried, List<Group> groups) {
        int changed() {
            return groups.stream().mapToInt(Group::count).sum();
        }
    }

    Witnesses(Model before, Model after, Instant deadline) {
        this.before = before;
        this.after = after;
        this.deadline = deadline;
    }

    Found among(int cases) {
        Map<Rules, List<String>> changed = new LinkedHashMap<>();
        int tried = 0;
        for (String markdown : documents(cases)) {
            if (Instant.now().isBefore(deadline)) {
                tried++;
                difference(markdown)
                        .ifPresent(rules -> changed.computeIfAbsent(rules, key -> new ArrayList<>())
                                .add(markdown));
            }
        }
        List<Group> groups = changed.entrySet().stream()
                .map(group -> group(group.getKey(), group.getValue()))
                .sorted(Comparator.comparingInt(group -> -group.count()))
                .toList();
        return new Found(tried, groups);
    }

    /** In turn: a text of a rule that differs, one of the suite's, and two of the campaign's. Long ones are cut or left out. */
    private List<String> documents(int cases) {
        Options options = after.options();
        List<String> suite = Suite.probes(options);
        Documents campaign =
                Documents.core().aimedAt(Dialect.of(options.settings()).syntax());
        Set<String> documents = new LinkedHashSet<>();
        List<Runnable> sources = new ArrayList<>();
        for (Model model : List.of(after, before)) {
            Model other = model.equals(after) ? before : after;
            Derivations derivations = new Derivations(model.grammar());
            for (Rule rule : model.grammar().rules()) {
                if (!other.grammar().rule(rule.id()).equals(Optional.of(rule))) {
                    sources.add(() -> documents.add(StringUtils.left(derivations.of(rule), LONGEST)));
                }
            }
        }
        for (int i = 0; documents.size() < cases; i++) {
            if (!sources.isEmpty()) {
                sources.get(i % sources.size()).run();
            }
            documents.add(StringUtils.left(suite.get(i % suite.size()), LONGEST));
            LongStream.of(2L * i, 2L * i + 1)
                    .mapToObj(index -> campaign.generate(1, index))
                    .filter(markdown -> markdown.length() <= LONGEST)
                    .forEach(documents::add);
        }
        return documents.stream().limit(cases).toList();
    }

    private Group group(Rules rules, List<String> documents) {
        List<String> shrunk = documents.stream()
                .sorted(BY_SIZE)
                .limit(SHRUNK_PER_GROUP)
                .map(markdown -> shrunk(markdown, rules))
                .distinct()
                .sorted(BY_SIZE)
                .limit(SHOWN_PER_GROUP)
                .toList();
        return new Group(
                rules, documents.size(), shrunk.stream().map(this::change).toList());
    }

    private String shrunk(String markdown, Rules rules) {
        AtomicInteger trials = new AtomicInteger();
        return Shrinker.shrink(
                markdown,
                text -> trials.incrementAndGet() <= MOST_TRIALS
                        && difference(text).equals(Optional.of(rules)),
                deadline);
    }

    private Change change(String markdown) {
        return new Change(
                1,
                (int) Math.max(1, markdown.lines().count()),
                markdown,
                before.toHtml(markdown, HtmlOptions.UNSAFE),
                after.toHtml(markdown, HtmlOptions.UNSAFE));
    }

    private Optional<Rules> difference(String markdown) {
        Change change;
        try {
            before.parse(markdown);
        } catch (ModelLimitException pastTheLimitsAnyway) {
            return Optional.empty();
        }
        try {
            change = change(markdown);
        } catch (ModelLimitException e) {
            throw unread(e, "the generated document " + Visible.line(markdown));
        }
        return change.before().equals(change.after())
                ? Optional.empty()
                : Optional.of(firstDifference(before.parse(markdown), after.parse(markdown)));
    }

    /** A proposal under which a short document cannot be read has nothing to measure. */
    static CommandException unread(RuntimeException cause, String document) {
        return new CommandException(cause.getMessage() + " (" + document + ")", cause);
    }

    private static Rules firstDifference(Node old, Node changed) {
        if (old.rule().equals(changed.rule()) && old.span().equals(changed.span())) {
            for (int i = 0;
                    i < Math.min(old.children().size(), changed.children().size());
                    i++) {
                if (!old.children().get(i).equals(changed.children().get(i))) {
                    return firstDifference(
                            old.children().get(i), changed.children().get(i));
                }
            }
        }
        return new Rules(old.rule(), changed.rule());
    }
}
