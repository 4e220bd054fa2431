package dev.twinmark.explain;

import dev.twinmark.explain.internal.Edits;
import dev.twinmark.explain.internal.Parse;
import dev.twinmark.model.tree.Inline.Emphasis;
import dev.twinmark.model.tree.Inline.Image;
import dev.twinmark.model.tree.Inline.Link;
import dev.twinmark.model.tree.Inline.Strikethrough;
import dev.twinmark.model.tree.Inline.Strong;
import dev.twinmark.model.tree.Node;
import dev.twinmark.model.tree.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Small edits that often turn literal delimiters or brackets into what they look like. The model judges each. */
record InlineRepairs(Parse parse) {
    private static final Pattern SPACE_BEFORE_TAIL = Pattern.compile("[ \\t]+(?=\\()");
    private static final Pattern DESTINATION = Pattern.compile("\\(([^\\r\\n<>\"]+?)(?: +\"[^\\r\\n\"]*\")?\\)");
    private static final Pattern UNCLOSED_TAIL = Pattern.compile("\\([^\\s()]+");
    private static final int LONGEST_TAIL = 2_000;

    /** How to make two literal delimiters a pair. */
    Optional<Advice> paired(Span opener, Span closer) {
        String run = parse.source().of(opener);
        if (!run.equals(parse.source().of(closer))
                || !parse.leafAt(opener.start()).span().contains(closer)) {
            return Optional.empty();
        }
        String inside = parse.source().of(new Span(opener.end(), closer.start()));
        if (inside.isBlank()) {
            return Optional.empty();
        }
        String goal = "To pair it with the " + run + " at " + parse.source().position(closer.start()) + ", ";
        String stars = run.replace('_', '*');
        int wordsStart = opener.end() + lengthOfStart(inside, Character::isWhitespace);
        int wordsEnd = closer.start() - lengthOfEnd(inside, Character::isWhitespace);
        int lettersStart = opener.end() + lengthOfStart(inside, c -> !Character.isLetterOrDigit(c));
        int lettersEnd = closer.start() - lengthOfEnd(inside, c -> !Character.isLetterOrDigit(c));
        return moved(goal + "leave no space just inside the two.", opener, closer, new Span(wordsStart, wordsEnd), run)
                .or(() -> moved(
                        goal + "write both as " + stars + ".",
                        opener,
                        closer,
                        new Span(opener.end(), closer.start()),
                        stars))
                .or(() -> moved(
                        goal + "move the punctuation outside the two.",
                        opener,
                        closer,
                        new Span(opener.end(), lettersEnd),
                        run))
                .or(() -> moved(
                        goal + "move the punctuation outside the two.",
                        opener,
                        closer,
                        new Span(lettersStart, lettersEnd),
                        run));
    }

    /** Takes the two delimiters away, and puts the run around the content. */
    private Optional<Advice> moved(String description, Span opener, Span closer, Span content, String run) {
        if (content.start() >= content.end()) {
            return Optional.empty();
        }
        List<Edit> edits = List.of(
                new Edit(
                        opener.start(),
                        content.start(),
                        parse.source().of(new Span(opener.end(), content.start())) + run),
                new Edit(
                        content.end(), closer.end(), run + parse.source().of(new Span(content.end(), closer.start()))));
        return parse.trials()
                .advise(
                        description,
                        edits,
                        trial -> trial.has(
                                content.start(),
                                node -> isPair(node)
                                        && node.span().start() == trial.moved(content.start()) - run.length()
                                        && trial.covers(node, content.end() - 1)));
    }

    private static boolean isPair(Node node) {
        return node instanceof Emphasis || node instanceof Strong || node instanceof Strikethrough;
    }

    private static int lengthOfStart(String text, IntPredicate test) {
        return text.codePoints().takeWhile(test).map(Character::charCount).sum();
    }

    private static int lengthOfEnd(String text, IntPredicate test) {
        return lengthOfStart(new StringBuilder(text).reverse().toString(), test);
    }

    /** How to make the brackets a link or an image. */
    Optional<Advice> linked(Span brackets) {
        return after(brackets, SPACE_BEFORE_TAIL)
                .flatMap(space ->
                        link(brackets, "remove the space before the (.", new Edit(space.start(), space.end(), "")))
                .or(() -> after(brackets, DESTINATION)
                        .flatMap(tail -> link(
                                brackets,
                                "put the destination between < and >.",
                                Edits.insert(tail.start(1), "<"),
                                Edits.insert(tail.end(1), ">"))))
                .or(() -> after(brackets, UNCLOSED_TAIL)
                        .flatMap(tail ->
                                link(brackets, "add a ) after the destination.", Edits.insert(tail.end(), ")"))));
    }

    private Optional<Matcher> after(Span brackets, Pattern pattern) {
        String text = parse.source().text();
        Matcher matcher =
                pattern.matcher(text).region(brackets.end(), Math.min(text.length(), brackets.end() + LONGEST_TAIL));
        return matcher.lookingAt() ? Optional.of(matcher) : Optional.empty();
    }

    private Optional<Advice> link(Span brackets, String how, Edit... edits) {
        String goal = parse.source().of(brackets).startsWith("!") ? "To get an image, " : "To get a link, ";
        return parse.trials()
                .advise(
                        goal + how,
                        List.of(edits),
                        trial -> trial.has(
                                brackets.start(),
                                node -> (node instanceof Link || node instanceof Image)
                                        && trial.startsAt(node, brackets.start())));
    }
}
