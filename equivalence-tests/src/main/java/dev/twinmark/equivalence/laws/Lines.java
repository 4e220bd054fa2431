package dev.twinmark.equivalence.laws;

import dev.twinmark.equivalence.Syntax;
import dev.twinmark.equivalence.compare.Parser;
import dev.twinmark.equivalence.compare.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** The specification's <i>Ls</i>: lines, each with its line ending, that the rules of containers rewrite. */
record Lines(List<String> all) {
    static final String BOM = "\uFEFF";
    static final Pattern ENDING = Pattern.compile("\r\n|\r|\n");
    private static final Pattern AFTER_ENDING = Pattern.compile("(?<=\n|\r(?!\n))");
    private static final Pattern UNDERLINE = Pattern.compile(" *(=+|-+)[ \r\n]*");

    interface Edit {
        String of(int number, String line);
    }

    /** The lines of a document without its byte order mark, which would be text after a prefix. */
    static Lines of(String markdown) {
        return new Lines(List.of(AFTER_ENDING.split(markdown.replaceFirst("^" + BOM + "+", ""))));
    }

    /** A prefix moves tab stops unless it is four columns wide: see the ruling prefix-moves-tab-stops. */
    static Lines withoutTabs(String markdown) {
        return of(markdown.replace("\t", "  "));
    }

    static boolean isBlank(String line) {
        return line.chars().allMatch(c -> " \t\r\n".indexOf(c) >= 0);
    }

    static String unindented(String line) {
        return line.replaceFirst("^[ \t]+", "");
    }

    String first() {
        return all.get(0);
    }

    String text() {
        return String.join("", all);
    }

    Lines edit(Edit edit) {
        List<String> edited = new ArrayList<>();
        all.forEach(line -> edited.add(edit.of(edited.size(), line)));
        return new Lines(edited);
    }

    /** The specification's <i>Bs</i>. */
    List<Shape> blocks(Parser parser) {
        return parser.tree(text()).withoutSpans().children();
    }

    /** Front matter is that only at the start of a document, so no container can hold it. */
    static boolean canBeContained(List<Shape> blocks) {
        return blocks.isEmpty() || !blocks.get(0).kind().equals("FrontMatter");
    }

    /** Which lines, by number, are paragraph continuation text from their first character that is no space. */
    IntPredicate continuationText(Parser parser) {
        if (parser.dialect().syntax().contains(Syntax.MATH)
                && all.stream().filter(line -> line.contains("$$")).count() > 1) {
            return number -> false; // Whether `$$` closes a block can depend on the next line's prefix.
        }
        List<Shape> paragraphs = parser.tree(text())
                .walk()
                .filter(node -> node.kind().equals("Paragraph"))
                .toList();
        List<Boolean> continues = new ArrayList<>();
        int offset = 0;
        for (String line : all) {
            int start = offset;
            continues.add(!unindented(line).startsWith(">")
                    && paragraphs.stream().anyMatch(paragraph -> paragraph.start() < start && start < paragraph.end()));
            offset += line.length();
        }
        return continues::get;
    }

    /**
     * Whether a line that has lost its prefix is still text: see the rulings dedented-line-starts-block and
     * lazy-ordered-marker. The readings of {@code setext-precedence} let an underline reach into a container.
     */
    static boolean mayBeLazy(Parser parser, String line) {
        List<String> alone = kinds(parser.tree("\n" + line).children());
        return !startsOrEndsAnExtension(parser, line)
                && !(parser.dialect().readings().containsKey("setext-precedence")
                        && UNDERLINE.matcher(line).matches())
                && (line.startsWith("    ")
                        || alone.equals(List.of("Paragraph"))
                        || alone.equals(List.of("Definition"))
                        || (alone.equals(List.of("HtmlBlock"))
                                && kinds(parser.tree("a\n" + line).children()).equals(List.of("Paragraph"))));
    }

    /** A colon line is never lazy, and whether a line opens a math block depends on the lines below. */
    static boolean startsOrEndsAnExtension(Parser parser, String line) {
        Set<Syntax> on = parser.dialect().syntax();
        String text = unindented(line);
        return (on.contains(Syntax.CONTAINERS) && text.startsWith(":::"))
                || (on.contains(Syntax.MATH) && text.startsWith("$$"))
                || (on.contains(Syntax.LATEX_MATH) && text.startsWith("\\["));
    }

    static List<String> kinds(List<Shape> nodes) {
        return nodes.stream().map(Shape::kind).toList();
    }
}
