package dev.twinmark.model.reasons;

import dev.twinmark.model.commonmark.Blocks;
import dev.twinmark.model.commonmark.Lines;
import dev.twinmark.model.commonmark.ListItems;
import dev.twinmark.model.commonmark.Lists;
import dev.twinmark.model.commonmark.Paragraphs;
import dev.twinmark.model.commonmark.SetextHeadings;
import dev.twinmark.model.commonmark.ThematicBreaks;
import dev.twinmark.model.engine.Excerpt;
import dev.twinmark.model.engine.Item;
import dev.twinmark.model.engine.Items;
import dev.twinmark.model.engine.Observer.Call;
import dev.twinmark.model.engine.Run;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.grammar.Value;
import dev.twinmark.model.trace.Decision;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The decisions about lines: what else a line fitted, what ended content, and what makes a list loose. */
final class LineReasons {
    /** How many lines are searched for the rest of a definition that was cut short. */
    private static final int LINES_AHEAD = 100;

    /** Reported under its own id, though {@link Paragraphs#CONTENT} has taken it over. */
    private static final String AFTER_DEFINITIONS = "setext.after-definitions";

    private static final List<Map.Entry<Ref, Decision.Part>> OPEN_PARTS = List.of(
            Map.entry(Questions.ENDS_IN_TITLE, Decision.Part.TITLE),
            Map.entry(Questions.ENDS_BEFORE_DESTINATION, Decision.Part.DESTINATION),
            Map.entry(Questions.ENDS_IN_LABEL, Decision.Part.LABEL));

    private final Reasons reasons;

    /** Rules read a line several times, and it is explained once. */
    private final BitSet continued = new BitSet();

    private final List<Expr.Call> kinds = new ArrayList<>();

    LineReasons(Reasons reasons) {
        this.reasons = reasons;
    }

    void matched(Run run, Call call) {
        Object containers = call.arguments().get(0);
        if (call.rule().equals(Paragraphs.CONTINUES.id())) {
            continued(run, call.end(), containers);
        } else if (call.rule().equals(Paragraphs.CONTENT.id())) {
            ended(run, call, containers);
        } else if (call.rule().equals(Lists.LIST.id())) {
            nodes(call).forEach(list -> loosened(run.input(), list));
        } else if (nodes(call).stream().noneMatch(LineReasons::isHeading)) {
            started(run, call.start(), containers);
        }
    }

    private void started(Run run, int at, Object containers) {
        overIndented(run, at, containers);
        List<String> fitting = kindsThatFit(run, at, containers);
        if (!fitting.isEmpty() && fits(run, Questions.UNDERLINED, at, containers)) {
            fitting.add(SetextHeadings.HEADING.id());
        }
        fitting.stream().skip(1).forEach(loser -> outranked(run, at, Blocks.PRECEDENCE.id(), fitting.get(0), loser));
    }

    private void continued(Run run, int at, Object containers) {
        if (!continued.get(at)) {
            continued.set(at);
            overIndented(run, at, containers);
            List<String> fitting = kindsThatFit(run, at, containers);
            String rule = fitting.contains(ThematicBreaks.BREAK.id())
                            && run.grammar().rule("paragraph.break-is-text").isPresent()
                    ? "paragraph.break-is-text"
                    : Paragraphs.INTERRUPTION.id();
            fitting.forEach(loser -> outranked(run, at, rule, Paragraphs.PARAGRAPH.id(), loser));
        }
    }

    private void ended(Run run, Call content, Object containers) {
        Excerpt input = run.input();
        List<Item.Node> nodes = nodes(content);
        if (nodes.isEmpty()) {
            return;
        }
        Item.Node last = nodes.get(nodes.size() - 1);
        boolean table = last.kind().equals("Table");
        int end =
                isHeading(last) ? input.lineStart(last.to() - 1) : table ? input.nextLine(last.from()) : content.end();
        int definitions = (int) nodes.stream()
                .takeWhile(node -> node.kind().equals("Definition"))
                .count();
        if (definitions > 0
                && fits(run, SetextHeadings.NOT_LAZY, nodes.get(definitions - 1).to(), containers)) {
            reasons.missed.add(
                    AFTER_DEFINITIONS,
                    line(input, afterPrefixes(run, nodes.get(definitions - 1).to(), containers)));
        }
        if (definitions == nodes.size()) {
            reasons.missed.add(Paragraphs.PARAGRAPH.id(), trimmed(input, content.start(), end));
        }
        if (end >= input.text().length() || end <= content.start()) {
            return;
        }
        int at = afterPrefixes(run, end, containers);
        List<String> fitting = kindsThatFit(run, at, containers);
        if (fitting.isEmpty() && !isHeading(last) && !table) {
            fitting = kindsThatFit(run, at, input.text().length(), containers); // A block that needs its closing line.
        }
        String rule = isHeading(last)
                ? SetextHeadings.UNDERLINE.id()
                : table ? "table.delimiter-row" : fitting.isEmpty() ? Lines.BLANK.id() : fitting.get(0);
        if (isHeading(last) || table) {
            fitting.forEach(loser -> outranked(run, at, Paragraphs.NEXT_LINE.id(), rule, loser));
        }
        if (isHeading(last) && definitions > 0) {
            reasons.fired.add(AFTER_DEFINITIONS, line(input, at));
        }
        reasons.decisions.add(new Decision.ContentEnded(line(input, at), rule, trimmed(input, content.start(), end)));
        nodes.subList(Math.max(0, definitions - 1), Math.min(nodes.size(), definitions + 1)).stream()
                .flatMap(node -> OPEN_PARTS.stream()
                        .filter(part -> run.suppose(part.getKey().id(), node.from(), end, containers)
                                .isPresent())
                        .map(part -> cut(
                                run,
                                node.from(),
                                end,
                                new Decision.DefinitionCut(
                                        line(input, at),
                                        rule,
                                        trimmed(input, node.from(), end),
                                        part.getValue(),
                                        Optional.empty()),
                                containers)))
                .findFirst()
                // An open bracket alone is no sign of a definition, so a label counts as cut only if the rest follows.
                .filter(cut ->
                        cut.part() != Decision.Part.LABEL || cut.completion().isPresent())
                .ifPresent(reasons.decisions::add);
    }

    /** The cut, with the definition as the lines after the content would have completed it. */
    private static Decision.DefinitionCut cut(
            Run run, int start, int end, Decision.DefinitionCut cut, Object containers) {
        int limit = end;
        for (int lines = 0; lines < LINES_AHEAD; lines++) {
            limit = run.input().nextLine(limit);
        }
        Optional<Span> completion = run.suppose(Questions.UNCUT.id(), start, limit, containers)
                .filter(whole -> whole.end() > end)
                .map(whole -> trimmed(run.input(), start, whole.end()));
        return new Decision.DefinitionCut(cut.span(), cut.rule(), cut.definition(), cut.part(), completion);
    }

    private void loosened(Excerpt input, Item.Node list) {
        Span span = input.spanOf(list);
        Stream.concat(Stream.of(list), list.nodes("Item").stream())
                .flatMap(holder -> holder.nodes("Gap").stream())
                .forEach(gap -> reasons.decisions.add(new Decision.LooseList(
                        input.span(gap.from(), Math.max(gap.from(), gap.to() - 1)), Lists.TIGHTNESS.id(), span)));
    }

    /** The kinds of block, content apart, that the rest of the line would start, in order of precedence. */
    private List<String> kindsThatFit(Run run, int at, Object containers) {
        return kindsThatFit(run, at, run.input().nextLine(at), containers);
    }

    private List<String> kindsThatFit(Run run, int at, int limit, Object containers) {
        if (kinds.isEmpty()) {
            addKinds(run.grammar(), Blocks.PRECEDENCE.id());
        }
        List<String> fitting = new ArrayList<>();
        for (Expr.Call kind : kinds) {
            if (run.suppose(
                            kind.rule(),
                            at,
                            limit,
                            Collections.nCopies(kind.arguments().size(), containers)
                                    .toArray())
                    .isPresent()) {
                fitting.add(kind.rule());
            }
        }
        return fitting;
    }

    /** Reads the kinds off the choice that the parse itself uses. */
    private void addKinds(Grammar grammar, String id) {
        Rule rule = grammar.rule(id).orElseThrow();
        List<Value> containers = List.of(new Value.Name(rule.parameters().get(0)));
        for (Expr alternative :
                rule.body() instanceof Expr.Choice choice ? choice.alternatives() : List.of(rule.body())) {
            if (alternative instanceof Expr.Call call
                    && (call.arguments().isEmpty() || call.arguments().equals(containers))) {
                if (call.rule().startsWith(Blocks.PRECEDENCE.id() + Rule.PRIME)) {
                    addKinds(grammar, call.rule());
                } else if (!call.rule().equals(Paragraphs.CONTENT.id())) {
                    kinds.add(call);
                }
            }
        }
    }

    /** A line that is indented too far narrowly misses the blocks that it would start otherwise. */
    private void overIndented(Run run, int at, Object containers) {
        int first = at;
        while (first < run.input().text().length()
                && " \t\0".indexOf(run.input().text().charAt(first)) >= 0) {
            first++;
        }
        if (first - at > 3) {
            kindsThatFit(run, first, containers).forEach(kind -> missed(run, at, kind));
        }
    }

    private void missed(Run run, int at, String kind) {
        reasons.missed.add(kind, line(run.input(), at));
        if (kind.equals(Lists.LIST.id())) {
            reasons.missed.add(ListItems.ITEM.id(), line(run.input(), at));
        }
    }

    private void outranked(Run run, int at, String rule, String winner, String loser) {
        missed(run, at, loser);
        reasons.decisions.add(new Decision.Outranked(line(run.input(), at), rule, winner, loser));
    }

    private static boolean fits(Run run, Ref question, int at, Object containers) {
        return run.suppose(question.id(), at, run.input().text().length(), containers)
                .isPresent();
    }

    private static int afterPrefixes(Run run, int at, Object containers) {
        return run.suppose(Questions.PREFIXES.id(), at, run.input().text().length(), containers)
                .orElseThrow()
                .end();
    }

    /** The rest of the line, trimmed. Of a blank line that is the place before its ending. */
    private static Span line(Excerpt input, int at) {
        return trimmed(input, at, Math.max(at, input.nextLine(at) - 1));
    }

    private static Span trimmed(Excerpt input, int from, int to) {
        return input.spanOf(new Item.Node(from, to, "", "", List.of()));
    }

    private static List<Item.Node> nodes(Call call) {
        return Items.only(Item.Node.class, call.items().get());
    }

    private static boolean isHeading(Item.Node node) {
        return node.kind().equals("SetextHeading");
    }
}
