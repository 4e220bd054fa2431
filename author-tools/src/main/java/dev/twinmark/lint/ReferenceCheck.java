package dev.twinmark.lint;

import dev.twinmark.explain.Advice;
import dev.twinmark.explain.Edit;
import dev.twinmark.explain.internal.CutDefinition;
import dev.twinmark.explain.internal.Labels;
import dev.twinmark.explain.internal.LinkRepairs;
import dev.twinmark.explain.internal.Parse;
import dev.twinmark.explain.internal.Source;
import dev.twinmark.explain.internal.StrandedDefinition;
import dev.twinmark.explain.internal.Ways;
import dev.twinmark.explain.internal.Words;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds references whose label nothing defines, and definitions that the paragraph above them took in. */
record ReferenceCheck(Parse parse, Findings findings) {
    /** Two words or more, or markup: what an index, a tag or a character class does not hold. */
    private static final Pattern PHRASE =
            Pattern.compile("(?s)[^,|<=]*?(?:\\p{L}\\S*+\\s++\\S*\\p{L}|`|!\\[|\\p{IsHan}{2})[^|=]*+");

    private static final Pattern NAME =
            Pattern.compile("(?=.*\\p{L}\\p{L})[\\p{L}\\p{N}@#][\\p{L}\\p{N}_./@:#'+ -]*+(?:\\(\\))?");
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,3}");
    private static final Pattern CHARACTER_CLASS = Pattern.compile("(?i).*(?:a-[zf]|[01]-9).*");
    private static final Pattern AFTER_WORD = Pattern.compile("(?:\\p{L}[,.:]?\\s++|\\p{IsHan})$");
    private static final Pattern LIKE_LABEL = Pattern.compile("[0-9]{1,3}|.*[-_](?:url|link)");
    private static final Pattern TAG_OR_USAGE =
            Pattern.compile("INFO|WARN(?:ING)?|ERROR|DEBUG|TRACE|(?i:options|opts|flags|args)|\\p{XDigit}{7,}");
    private static final int LONGEST_TEXT = 400;

    void run() {
        Source source = parse.source();
        Set<String> mentioned = new HashSet<>();
        Map<Integer, Span> byStart = new HashMap<>();
        for (Span brackets : parse.literals().brackets()) {
            if (source.at(brackets.end()) != ':' && brackets.end() - brackets.start() <= LONGEST_TEXT) {
                mentioned.add(Labels.key(source.of(brackets)));
            }
            byStart.put(brackets.start(), brackets);
        }
        Set<String> explained = strandedDefinitions(mentioned);
        CutDefinition.in(parse).forEach(definition -> explained.add(definition.labelKey()));
        for (Span text : parse.literals().brackets()) {
            Span label = byStart.get(text.end());
            if (label != null && label.end() - text.start() <= LONGEST_TEXT && looksLikeReference(text, label)) {
                Span named = inside(label).isBlank() ? text : label;
                String key = Labels.key(source.of(named));
                if (!explained.contains(key) && !parse.labels().defines(key)) {
                    undefined(text, label, named);
                }
            }
        }
    }

    /** Reports the first of each paragraph, since the blank line above it frees those below. Gives the labels of all. */
    private Set<String> strandedDefinitions(Set<String> mentioned) {
        Source source = parse.source();
        Set<String> labels = new HashSet<>();
        for (Block leaf : parse.leaves()) {
            List<Span> lines = leaf instanceof Paragraph
                    ? source.linesOf(leaf).stream()
                            .filter(line -> StrandedDefinition.startsLikeOne(source, line)
                                    && parse.literals().has(line.start()))
                            .toList()
                    : List.<Span>of();
            List<String> keys =
                    lines.stream().map(line -> Labels.key(source.of(line))).toList();
            if (keys.stream().anyMatch(mentioned::contains)) {
                lines.stream()
                        .filter(line -> line.start() > leaf.span().start() && hasAddress(line))
                        .findFirst()
                        .ifPresent(line -> new StrandedDefinition(parse, line)
                                .setApart()
                                .ifPresent(apart -> {
                                    labels.addAll(keys);
                                    findings.add(
                                            Code.BROKEN_DEFINITION,
                                            line,
                                            line,
                                            "this is no link definition, because it directly follows paragraph text",
                                            Ways.evident(Optional.of(apart)));
                                }));
            }
        }
        return labels;
    }

    private boolean hasAddress(Span line) {
        String written = parse.source().of(line);
        return Addresses.isOne(written.substring(written.indexOf("]:") + 2));
    }

    private boolean looksLikeReference(Span text, Span label) {
        Source source = parse.source();
        int before = source.before(text.start());
        int after = source.at(label.end());
        String words = inside(text);
        String name = inside(label);
        if ((before < 0x80 && Character.isLetterOrDigit(before))
                || "])>$".indexOf(before) >= 0
                || "[(".indexOf(after) >= 0
                || words.startsWith("^")
                || name.startsWith("^")
                || CHARACTER_CLASS.matcher(words).matches()
                || CHARACTER_CLASS.matcher(name).matches()) {
            return false;
        } else if (name.isEmpty()) {
            return NAME.matcher(words).matches() || words.startsWith("`") || before == '!';
        } else if (!NAME.matcher(name).matches() && !NUMBER.matcher(name).matches() && !name.startsWith("`")) {
            return false;
        } else if (before == '!' || (PHRASE.matcher(words).matches() && !name.matches("[A-Z]{4,7}"))) {
            return true;
        }
        // Single words at the start of a line are the tags of a changelog or a log.
        int start = Math.max(parse.leafAt(text.start()).span().start(), text.start() - LONGEST_TEXT);
        boolean inSentence =
                source.find(AFTER_WORD, new Span(start, text.start())).findAny().isPresent()
                        && source.afterPrefixes(source.lineOf(text.start())) < text.start();
        boolean standsAlone = after == '\n' || after == '\r' || after == '.';
        boolean inProse =
                !parse.labels().written().isEmpty() && parse.parentOf(parse.leafAt(text.start())) instanceof Document;
        return NAME.matcher(words).matches()
                && !TAG_OR_USAGE.matcher(words).matches()
                && (inSentence
                        || standsAlone
                        || inProse
                        || words.equalsIgnoreCase(name)
                        || LIKE_LABEL.matcher(name).matches());
    }

    private String inside(Span brackets) {
        return parse.source().of(new Span(brackets.start() + 1, brackets.end() - 1));
    }

    private void undefined(Span text, Span label, Span named) {
        boolean image =
                parse.source().before(text.start()) == '!' && parse.literals().has(text.start() - 1);
        Span brackets = image ? new Span(text.start() - 1, text.end()) : text;
        LinkRepairs repairs = new LinkRepairs(parse, brackets);
        Optional<Advice> way = Addresses.isOne(inside(label)) && !inside(label).matches("\\w++")
                ? repairs.link(
                        label.end(),
                        "put the destination in ( ).",
                        new Edit(label.start(), label.start() + 1, "("),
                        new Edit(label.end() - 1, label.end(), ")"))
                : Nearest.to(inside(named), parse.labels().written())
                        .map(near -> new Advice(
                                "The nearest label that is defined is " + Words.code("[" + near + "]") + ".",
                                List.of(new Edit(label.start(), label.end(), "[" + near.replace('\n', ' ') + "]"))));
        findings.addInText(
                Code.UNDEFINED_REFERENCE,
                brackets.through(label),
                "this is not " + (image ? "an image" : "a link") + ": nothing defines the label "
                        + Words.quoted(inside(named)),
                Ways.NONE.and(way));
    }
}
