package dev.twinmark.equivalence.laws;

import dev.twinmark.equivalence.compare.Parser;
import dev.twinmark.equivalence.compare.Shape;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Section 5.2, which says how to make a list item and not how to recognise one. */
final class ItemLaws {
    private ItemLaws() {}

    /** Every bullet, both delimiters, and every width. */
    private static final List<String> MARKERS = List.of(
            "-",
            "+",
            "*",
            "1.",
            "1)",
            "0.",
            "2)",
            "01.",
            "10)",
            "007.",
            "1234)",
            "12345.",
            "123456)",
            "1234567.",
            "00000001)",
            "999999999.");

    private static final int SPACINGS = 4;

    /** A marker, the spaces after it, and whether empty lines are indented. */
    private static final int FORMS = MARKERS.size() * SPACINGS * 2;

    private static final Pattern MARKER = Pattern.compile("([-+*]|[0-9]{1,9}[.)])([ \t\r\n]|\\z)");
    private static final Pattern BREAK = Pattern.compile(" *([-*])( *\\1){2,}[ \r\n]*");
    private static final Pattern UNDERLINE = Pattern.compile(" {0,3}(=+|-+)[ \r\n]*");

    static final List<Law> ALL = List.of(
            Law.generated(
                    "item.basic",
                    "Any list marker and one to four spaces before the first line, and as much indentation before the others, wrap the blocks in a list item.",
                    List.of("5.2 rule 1", "5.2 list marker", "5.2 bullet list marker", "5.2 ordered list marker"),
                    FORMS,
                    (parser, markdown, variant) -> holds(parser, basic(markdown, variant))),
            Law.generated(
                    "item.tabs",
                    "A list marker and spaces that are four columns wide leave tabs their meaning.",
                    List.of("5.2 rule 1", "2.2"),
                    1,
                    (parser, markdown, variant) -> {
                        Lines lines = Lines.of(markdown.stripLeading());
                        return Lines.isBlank(lines.first()) || !lines.first().equals(Lines.unindented(lines.first()))
                                ? Trial.EXEMPT
                                : holds(parser, Optional.of(Item.of(lines, "1.", 2, 4, true)));
                    }),
            Law.generated(
                    "item.interruption",
                    "An item interrupts a paragraph unless it starts with a blank line or with a number other than 1.",
                    List.of("5.2 rule 1"),
                    FORMS * 3,
                    ItemLaws::interruption),
            Law.generated(
                    "item.code-start",
                    "Blocks that start with indented code make an item whose content is one space from its marker.",
                    List.of("5.2 rule 2"),
                    FORMS,
                    (parser, markdown, variant) -> holds(parser, codeStart(markdown, variant))),
            Law.generated(
                    "item.blank-start",
                    "Blocks after one blank line make an item whose content is one space from its marker.",
                    List.of("5.2 rule 3"),
                    FORMS,
                    (parser, markdown, variant) -> holds(parser, blankStart(markdown, variant))),
            Law.generated(
                    "item.indentation",
                    "An item is the same with up to three spaces before each line.",
                    List.of("5.2 rule 4"),
                    FORMS * 3 * 3,
                    (parser, markdown, variant) -> holds(
                            parser,
                            byAnyRule(markdown, variant).map(item -> item.indented(1 + variant / (FORMS * 3))))),
            Law.generated(
                    "item.laziness",
                    "Paragraph continuation text in an item may lose some or all of its indentation.",
                    List.of("5.2 rule 5", "5.2 lazy continuation line"),
                    FORMS * 3 * 3,
                    (parser, markdown, variant) -> holds(
                            parser,
                            byAnyRule(markdown, variant).flatMap(item -> lazy(parser, item, variant / (FORMS * 3))))),
            Law.generated(
                    "item.nothing-else",
                    "Every list item starts with a list marker, and then a space, a tab or the end of the line.",
                    List.of("5.2 rule 6"),
                    1,
                    (parser, markdown, variant) -> parser.tree(markdown)
                            .walk()
                            .filter(node -> node.kind().equals("ListItem"))
                            .map(item -> MARKER.matcher(markdown.substring(item.start()))
                                            .lookingAt()
                                    ? Trial.HOLDS
                                    : Trial.broken(markdown, markdown, "no list item", Trial.outline(List.of(item))))
                            .reduce(Trial.EXEMPT, Trial::and)));

    /**
     * A list item as the rules make it.
     *
     * @param width the columns before its content
     */
    private record Item(Lines content, String marker, int width, Lines written) {
        static Item of(Lines content, String marker, int spaces, int width, boolean indentsEmptyLines) {
            return new Item(
                    content,
                    marker,
                    width,
                    content.edit((number, line) -> number == 0
                            ? marker + " ".repeat(spaces) + line
                            : indentsEmptyLines || !Lines.ENDING.matcher(line).matches()
                                    ? " ".repeat(width) + line
                                    : line));
        }

        Item indented(int spaces) {
            return new Item(
                    content,
                    marker,
                    width + spaces,
                    written.edit((number, line) -> Lines.ENDING.matcher(line).matches() && number % 2 == 0
                            ? line
                            : " ".repeat(spaces) + line));
        }

        /** The start number, or nothing for a bullet. */
        String start() {
            return marker.length() == 1
                    ? ""
                    : String.valueOf(Integer.parseInt(marker.substring(0, marker.length() - 1)));
        }
    }

    /** What a variant chooses. {@code spaces} is from 0 to 3, and each rule has its own use for it. */
    private record Form(String marker, int spaces, boolean indentsEmptyLines) {
        static Form of(int variant) {
            int rest = variant / MARKERS.size();
            return new Form(MARKERS.get(variant % MARKERS.size()), rest % SPACINGS, rest / SPACINGS % 2 == 0);
        }

        Item item(Lines content, int afterMarker, int toContent) {
            return Item.of(content, marker, afterMarker, marker.length() + toContent, indentsEmptyLines);
        }
    }

    private static Optional<Item> basic(String markdown, int variant) {
        Form form = Form.of(variant);
        return Optional.of(Lines.withoutTabs(markdown.stripLeading()))
                .filter(lines -> !Lines.isBlank(lines.first()) && !lines.first().startsWith(" "))
                .map(lines -> form.item(lines, form.spaces() + 1, form.spaces() + 1));
    }

    private static Optional<Item> codeStart(String markdown, int variant) {
        Form form = Form.of(variant);
        return Optional.of(Lines.withoutTabs(" ".repeat(4 + form.spaces()) + markdown))
                .filter(lines -> !Lines.isBlank(lines.first()))
                .map(lines -> form.item(lines, 1, 1));
    }

    private static Optional<Item> blankStart(String markdown, int variant) {
        Form form = Form.of(variant);
        return Optional.of(Lines.withoutTabs("\n" + markdown))
                .filter(lines ->
                        lines.all().size() == 1 || !Lines.isBlank(lines.all().get(1)))
                .map(lines -> form.item(lines, form.spaces() * 2, 1));
    }

    private static Optional<Item> byAnyRule(String markdown, int variant) {
        return switch (variant / FORMS % 3) {
            case 0 -> basic(markdown, variant);
            case 1 -> codeStart(markdown, variant);
            default -> blankStart(markdown, variant);
        };
    }

    /** The lazy lines keep no indentation, or all but one column, or each a different amount. */
    private static Optional<Item> lazy(Parser parser, Item item, int way) {
        IntPredicate continues = item.content().continuationText(parser);
        Lines lazy = item.written().edit((number, line) -> {
            int kept = way == 0 ? 0 : way == 1 ? item.width() - 1 : number % item.width();
            String shortened = " ".repeat(kept) + Lines.unindented(line);
            return continues.test(number) && Lines.mayBeLazy(parser, shortened) ? shortened : line;
        });
        return lazy.equals(item.written())
                ? Optional.empty()
                : Optional.of(new Item(item.content(), item.marker(), item.width(), lazy));
    }

    private static Trial holds(Parser parser, Optional<Item> made) {
        return made.filter(item -> !isException(parser, item))
                .map(item -> holds(parser, item))
                .orElse(Trial.EXEMPT);
    }

    private static Trial holds(Parser parser, Item item) {
        List<Shape> blocks = item.content().blocks(parser);
        List<Shape> actual = item.written().blocks(parser);
        Optional<Shape> list =
                actual.stream().findFirst().filter(first -> first.kind().equals("ListBlock"));
        if (!Lines.canBeContained(blocks)
                || list.filter(found -> !found.children().get(0).attributes().contains("NONE"))
                        .isPresent()) {
            return Trial.EXEMPT; // A task's marker has left its paragraph.
        }
        // Tightness is a matter for 5.3, so any is right.
        String tightness = list.map(found -> found.attributes().get(2)).orElse("tight");
        Shape expected = new Shape(
                "ListBlock",
                List.of(item.marker().substring(item.marker().length() - 1), item.start(), tightness),
                0,
                0,
                List.of(new Shape("ListItem", List.of("NONE"), 0, 0, blocks)));
        return Trial.sameBlocks(item.written().text(), item.content().text(), List.of(expected), actual);
    }

    /** A thematic break is no item. Nor is an underlined line, under the readings that say so. */
    private static boolean isException(Parser parser, Item item) {
        List<String> lines = item.written().all();
        return BREAK.matcher(lines.get(0)).matches()
                || (parser.dialect().readings().containsKey("setext-precedence")
                        && lines.size() > 1
                        && UNDERLINE.matcher(lines.get(1)).matches());
    }

    private static Trial interruption(Parser parser, String markdown, int variant) {
        return byAnyRule(markdown, variant)
                .filter(item -> !isException(parser, item)
                        && !UNDERLINE.matcher(item.written().first()).matches())
                .map(item -> {
                    boolean interrupts = !Lines.isBlank(item.content().first())
                            && List.of("", "1").contains(item.start());
                    String document = "a\n" + item.written().first();
                    return Trial.sameText(
                            document,
                            document,
                            interrupts ? "Paragraph,ListBlock" : "Paragraph",
                            String.join(",", Lines.kinds(parser.tree(document).children())));
                })
                .orElse(Trial.EXEMPT);
    }
}
