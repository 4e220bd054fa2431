package dev.twinmark.benchmarks.hostile;

import static dev.twinmark.benchmarks.hostile.Shape.run;
import static dev.twinmark.benchmarks.hostile.Shape.runs;
import static dev.twinmark.benchmarks.hostile.Shape.series;

import java.util.List;

/** Brackets, destinations, titles, labels and definitions. */
final class LinkShapes {
    private LinkShapes() {}

    static List<Shape> all() {
        return List.of(
                run("brackets-open", "[a"),
                run("brackets-close", "a]"),
                runs("brackets-deep", "[", "a", "]"),
                runs("brackets-deep-with-definition", "[b]: c\n\n", "[", "a", "]", ""),
                run("brackets-and-emphasis", "[ a_"),
                runs("brackets-then-links", "[", "", "[a](b)"),
                runs("image-openers-then-links", "![", "", "[a](b)"),
                run("image-openers-and-empty-links", "![[]()"),
                runs("images-deep", "![", "a", "](b)"),
                runs("images-deep-with-emphasis", "![*a _b ", "c", "*](d)"),
                runs("links-deep", "[", "a", "](b)"),
                runs("emphasis-openers-then-links", "*a ", "", "[b*](c)"),
                run("destinations-unclosed", "[a](b"),
                run("destinations-empty-unclosed", "[]("),
                run("destinations-pointed-unclosed", "[a](<b"),
                runs("destination-deep-parentheses", "[a](", "(", "b", ")", ")"),
                run("destinations-at-parenthesis-limit", "[a](" + "(".repeat(31) + ")".repeat(31)),
                run("destination-to-encode", "[a](<", "é %", ">)"),
                run("destination-long-scheme", "![a](", "a&Tab;", ":b)"),
                run("bracket-then-parenthesis", "[ (]("),
                run("titles-unclosed-double", "[a](b \""),
                run("titles-unclosed-parenthesis", "[a](b ("),
                run("titles-unclosed-mixed", "[a](b \"[a](b '[a](b ("),
                run("title-of-escapes", "[a](b \"", "\\\"", ""),
                run("labels-at-length-limit", "[b]: c\n\n", "[" + "a".repeat(999) + "]", ""),
                run("labels-that-fold", "[b]: c\n\n", "[" + "ẞΐ".repeat(100) + "]", ""),
                run("labels-adjacent", "[b]: c\n\n", "[a]", ""),
                run("label-unclosed", "[", "a\n", ""),
                series("labels-many", i -> "[l" + i + "]: u\n\n[l" + i / 2 + "]\n\n"),
                series("labels-equal-hashes", i -> "[" + colliding(i) + "]: u\n\n[" + colliding(i / 2) + "]\n\n"),
                series("definitions-in-one-run", i -> "[l" + i + "]: u\n"),
                run("definitions-duplicate", "[a]: b\n"),
                run("definitions-with-unclosed-titles", "[a]: b\n(c\n"),
                run("definition-title-unclosed", "[a]: b \"", "c\n", ""),
                run("definitions-and-underlines", "[a]: b\n===\n"),
                run("definitions-in-quote", "> [a]:\n> b\n"),
                runs("long-destination-used-often", "[a]: ", "b", "\n\n", "[a] ", ""),
                runs("long-title-used-often", "[a]: b '", "\"", "'\n\n", "![a]", ""),
                runs("long-definition-used-in-alt", "[a]: ", "b", "\n\n![", "![a]", "](c)"));
    }

    /** Distinct lower-case strings with one {@link String#hashCode}: "an" and "c0" have the same. */
    static String colliding(int index) {
        StringBuilder label = new StringBuilder();
        for (int bit = 0; bit < 18; bit++) {
            label.append((index >> bit & 1) == 0 ? "an" : "c0");
        }
        return label.toString();
    }
}
