package dev.twinmark.model.build;

import dev.twinmark.model.engine.Excerpt;
import dev.twinmark.model.engine.Item;
import dev.twinmark.model.engine.Items;
import dev.twinmark.model.engine.Limits;
import dev.twinmark.model.engine.Run;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.EnumUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** Makes blocks of the second pass's nodes. A proposal may leave out any part of a node, so each has a default. */
record BlockTree(Run run, Excerpt lines) {
    /** An added cell is output that no input pays for, so it counts as this much work. */
    private static final int STEPS_PER_CELL = 200;

    List<Block> blocks(List<Item> items, int depth) {
        Limits.nesting(depth);
        List<Block> blocks = new ArrayList<>();
        for (Item.Node node : Items.only(Item.Node.class, items)) {
            Block block = block(node, depth);
            if (block != null) {
                blocks.add(block);
            }
        }
        return List.copyOf(blocks);
    }

    private @Nullable Block block(Item.Node node, int depth) {
        Span span = lines.spanOf(node);
        String rule = node.rule();
        return switch (node.kind()) {
            case "Paragraph" -> new Block.Paragraph(span, rule, inlines(node));
            case "AtxHeading" ->
                new Block.Heading(span, rule, number(node, "Level", 1), Block.HeadingStyle.ATX, inlines(node));
            case "SetextHeading" ->
                new Block.Heading(span, rule, number(node, "Level", 1), Block.HeadingStyle.SETEXT, inlines(node));
            case "ThematicBreak" ->
                new Block.ThematicBreak(span, rule, (written(node).strip() + "-").charAt(0));
            case "IndentedCode" -> new Block.IndentedCode(span, rule, literal(node));
            case "FencedCode" ->
                new Block.FencedCode(span, rule, text(node, "Fence"), text(node, "Info"), literal(node));
            case "HtmlBlock" -> new Block.HtmlBlock(withoutIndentation(node, span), rule, literal(node));
            case "Definition" ->
                new Block.Definition(span, rule, text(node, "Label"), text(node, "Destination"), text(node, "Title"));
            case "BlockQuote" -> quote(node, span, blocks(node.items(), depth + 1));
            case "List" -> list(node, span, depth);
            case "Table" -> table(node, span);
            case "FootnoteDefinition" ->
                new Block.FootnoteDefinition(span, rule, text(node, "Label"), blocks(node.items(), depth + 1));
            case "MathBlock" -> new Block.MathBlock(span, rule, literal(node));
            case "FrontMatter" ->
                new Block.FrontMatter(
                        span,
                        rule,
                        literal(node),
                        node.first("Toml").isPresent() ? Block.FrontMatterFormat.TOML : Block.FrontMatterFormat.YAML);
            case "Container" ->
                new Block.Container(
                        span, rule, text(node, "Name"), text(node, "Title"), blocks(node.items(), depth + 1));
            default -> null;
        };
    }

    private Span withoutIndentation(Item.Node node, Span span) {
        return lines.spanOf(new Item.Node(node.from(), node.to(), node.rule(), node.kind(), List.of()))
                .through(span);
    }

    private Block quote(Item.Node node, Span span, List<Block> children) {
        return node.first("Alert")
                .<Block>map(alert -> new Block.Alert(
                        span,
                        alert.rule(),
                        EnumUtils.getEnumIgnoreCase(
                                Block.AlertType.class, lines.textOf(alert.items()), Block.AlertType.NOTE),
                        children))
                .orElseGet(() -> new Block.BlockQuote(span, node.rule(), children));
    }

    private @Nullable Block list(Item.Node node, Span span, int depth) {
        List<Item.Node> items = node.nodes("Item");
        if (items.isEmpty()) {
            return null;
        }
        Item.Node first = items.get(0);
        // A list is ordered if its marker is a delimiter, whatever characters a proposal allows.
        String allowed = first.first("Number").isPresent() ? ".)" : "-+*";
        String marker = lines.textOf(first.items());
        char type = marker.length() == 1 && allowed.contains(marker) ? marker.charAt(0) : allowed.charAt(0);
        List<Block.ListItem> children = new ArrayList<>();
        for (Item.Node item : items) {
            String box = text(item, "Task");
            Block.Task task =
                    box.isEmpty() ? Block.Task.NONE : box.contains(" ") ? Block.Task.UNCHECKED : Block.Task.CHECKED;
            children.add(new Block.ListItem(lines.spanOf(item), item.rule(), task, blocks(item.items(), depth + 1)));
        }
        return new Block.ListBlock(
                span,
                node.rule(),
                type,
                number(first, "Number", 0),
                node.first("Tight").isPresent(),
                List.copyOf(children));
    }

    /** The function {@code fit-rows}. */
    private @Nullable Block table(Item.Node node, Span span) {
        List<Block.Alignment> columns = node.nodes("Column").stream()
                .map(column -> alignment(lines.textOf(column.items())))
                .toList();
        List<Block.TableRow> rows = new ArrayList<>();
        for (Item.Node row : node.nodes("Row")) {
            List<Item.Node> written = row.nodes("Cell");
            Span line = lines.spanOf(row);
            run.spend((long) STEPS_PER_CELL * Math.max(0, columns.size() - written.size()));
            List<Block.TableCell> cells = new ArrayList<>();
            for (Block.Alignment column : columns) {
                Item.Node cell = cells.size() < written.size() ? written.get(cells.size()) : null;
                cells.add(new Block.TableCell(
                        cell == null ? line.atEnd() : lines.spanOf(cell),
                        "table.cell",
                        column,
                        cell == null ? List.of() : inlines(cell)));
            }
            rows.add(new Block.TableRow(line, "table.row", rows.isEmpty(), List.copyOf(cells)));
        }
        return rows.isEmpty() ? null : new Block.Table(span, node.rule(), List.copyOf(rows));
    }

    private static Block.Alignment alignment(String hyphens) {
        if (hyphens.startsWith(":")) {
            return hyphens.endsWith(":") ? Block.Alignment.CENTER : Block.Alignment.LEFT;
        }
        return hyphens.endsWith(":") ? Block.Alignment.RIGHT : Block.Alignment.NONE;
    }

    private List<Inline> inlines(Item.Node node) {
        Excerpt text = lines.excerptOf(node.items());
        return text.text().isEmpty()
                ? List.of()
                : new InlineTree(this, text).inlines(run.pass(Grammar.INLINES, text), 0, false);
    }

    private String written(Item.Node node) {
        return lines.textOf(List.of(new Item.Kept(node.from(), node.to(), node.rule(), null)));
    }

    /** The text of the node's first part of this kind, or the empty string. */
    String text(Item.Node node, String kind) {
        return node.first(kind).map(part -> lines.textOf(part.items())).orElse("");
    }

    private int number(Item.Node node, String kind, int otherwise) {
        return NumberUtils.toInt(text(node, kind), otherwise);
    }

    private String literal(Item.Node node) {
        StringBuilder literal = new StringBuilder();
        node.nodes("Line")
                .forEach(line -> literal.append(lines.textOf(line.items())).append('\n'));
        return literal.toString();
    }
}
