package dev.twinmark.model.write;

import dev.twinmark.model.build.RawHtmlFilter;
import dev.twinmark.model.dialect.Dialects;
import dev.twinmark.model.engine.Machine;
import dev.twinmark.model.engine.Run;
import dev.twinmark.model.options.Extension;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Alert;
import dev.twinmark.model.tree.Block.Alignment;
import dev.twinmark.model.tree.Block.BlockQuote;
import dev.twinmark.model.tree.Block.Definition;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.tree.Block.FencedCode;
import dev.twinmark.model.tree.Block.FootnoteDefinition;
import dev.twinmark.model.tree.Block.Heading;
import dev.twinmark.model.tree.Block.HtmlBlock;
import dev.twinmark.model.tree.Block.IndentedCode;
import dev.twinmark.model.tree.Block.ListBlock;
import dev.twinmark.model.tree.Block.ListItem;
import dev.twinmark.model.tree.Block.MathBlock;
import dev.twinmark.model.tree.Block.Paragraph;
import dev.twinmark.model.tree.Block.Table;
import dev.twinmark.model.tree.Block.TableCell;
import dev.twinmark.model.tree.Block.TableRow;
import dev.twinmark.model.tree.Block.Task;
import dev.twinmark.model.tree.Block.ThematicBreak;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.LineMap;
import dev.twinmark.model.tree.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** Writes a document as HTML. Callers use {@link dev.twinmark.model.Model#toHtml}. */
public final class HtmlWriter {
    private final Markup out = new Markup();
    private final List<MappedHtml.Written> parts = new ArrayList<>();
    private final InlineHtml inlines;
    private final Optional<LineMap> lines;

    private HtmlWriter(Document document, HtmlOptions options, RawHtmlFilter filter) {
        inlines = new InlineHtml(out, options, filter, new FootnoteNumbers(document), parts);
        lines = options.sourcepos() ? Optional.of(new LineMap(document.source())) : Optional.empty();
    }

    public static MappedHtml write(Document document, HtmlOptions options, boolean filterTags) {
        Options dialect = filterTags ? Options.COMMONMARK.withExtension(Extension.TAGFILTER) : Options.COMMONMARK;
        Run run = new Run(Machine.of(Dialects.grammar(dialect)), document.source(), null);
        return write(document, options, RawHtmlFilter.of(run, document.source()));
    }

    public static MappedHtml write(Document document, HtmlOptions options, RawHtmlFilter filter) {
        HtmlWriter writer = new HtmlWriter(document, options, filter);
        writer.block(document);
        return new MappedHtml(writer.out.toString(), Collections.unmodifiableList(writer.parts));
    }

    private void block(Block block) {
        mapped(block, () -> write(block));
    }

    private void mapped(Node node, Runnable write) {
        int start = out.length();
        write.run();
        parts.add(new MappedHtml.Written(node, start, out.length()));
    }

    private void write(Block block) {
        if (block instanceof Document document) {
            document.children().forEach(this::block);
            footnotes(inlines.footnotes().all());
        } else if (block instanceof Paragraph paragraph) {
            leaf("p", "", block, paragraph.children(), "");
        } else if (block instanceof Heading heading) {
            leaf("h" + heading.level(), "", block, heading.children(), "");
        } else if (block instanceof ThematicBreak) {
            out.freshLine().raw("<hr" + sourcepos(block) + " />\n");
        } else if (block instanceof IndentedCode code) {
            code(block, "", code.literal());
        } else if (block instanceof FencedCode code) {
            String language =
                    StringUtils.substringBefore(StringUtils.replaceChars(code.info(), "\t\n\013\f\r", "     "), ' ');
            code(block, language.isEmpty() ? "" : "language-" + language, code.literal());
        } else if (block instanceof MathBlock math) {
            code(block, "language-math math-display", math.literal());
        } else if (block instanceof HtmlBlock html) {
            out.freshLine().raw(rawHtml(html));
        } else if (block instanceof BlockQuote quote) {
            container("blockquote", sourcepos(block), () -> quote.children().forEach(this::block));
        } else if (block instanceof Alert alert) {
            alert(alert);
        } else if (block instanceof Block.Container div) {
            out.freshLine().raw("<div" + Markup.attribute("class", div.name()) + sourcepos(block) + ">");
            div.children().forEach(this::block);
            out.raw("</div>\n");
        } else if (block instanceof ListBlock list) {
            String start = list.ordered() && list.start() != 1 ? " start=\"" + list.start() + "\"" : "";
            container(
                    list.ordered() ? "ol" : "ul",
                    start + sourcepos(block),
                    () -> list.children().forEach(item -> mapped(item, () -> item(item, list.tight()))));
        } else if (block instanceof Table table) {
            table(table);
        } else if (block instanceof TableRow row) {
            container(
                    "tr",
                    sourcepos(row),
                    () -> row.children().forEach(cell -> mapped(cell, () -> cell(cell, row.header()))));
        }
    }

    private void leaf(String name, String attributes, Block block, List<Inline> children, String last) {
        out.freshLine().raw("<" + name + attributes + sourcepos(block) + ">");
        inlines.write(children);
        out.raw(last + "</" + name + ">\n");
    }

    private void container(String name, String attributes, Runnable inside) {
        out.freshLine().raw("<" + name + attributes + ">\n");
        inside.run();
        out.freshLine().raw("</" + name + ">\n");
    }

    private String sourcepos(Block block) {
        return lines.map(map -> Markup.attribute("data-sourcepos", map.sourcepos(block.span())))
                .orElse("");
    }

    private void code(Block block, String classes, String literal) {
        out.freshLine().raw("<pre" + sourcepos(block) + "><code" + Markup.attributeUnlessEmpty("class", classes) + ">");
        out.text(literal).raw("</code></pre>\n");
    }

    private String rawHtml(HtmlBlock html) {
        return switch (inlines.options().rawHtml()) {
            case ESCAPED -> "<p>" + Markup.escaped(StringUtils.substring(html.literal(), 0, -1)) + "</p>\n";
            case OMITTED -> InlineHtml.OMITTED + "\n";
            case ALLOWED -> inlines.filter().written(html, html.literal());
        };
    }

    private void item(ListItem item, boolean tight) {
        out.freshLine().raw("<li" + sourcepos(item) + ">");
        List<Block> children = item.children();
        if (item.task() != Task.NONE) {
            String box = "<input " + (item.task() == Task.CHECKED ? "checked=\"\" " : "")
                    + "disabled=\"\" type=\"checkbox\"> ";
            if (!tight && !children.isEmpty() && children.get(0) instanceof Paragraph first) {
                mapped(first, () -> {
                    out.freshLine().raw("<p" + sourcepos(first) + ">" + box);
                    inlines.write(first.children());
                    out.raw("</p>\n");
                });
                children = children.subList(1, children.size());
            } else {
                out.raw(box);
            }
        }
        int start = out.length();
        for (Block child : children) {
            if (tight && child instanceof Paragraph paragraph) {
                if (out.length() > start) {
                    out.freshLine();
                }
                mapped(paragraph, () -> inlines.write(paragraph.children()));
            } else {
                block(child);
            }
        }
        out.raw("</li>\n");
    }

    private void alert(Alert alert) {
        String type = Markup.lowerCase(alert.type());
        container("div", Markup.attribute("class", "markdown-alert markdown-alert-" + type) + sourcepos(alert), () -> {
            out.raw("<p class=\"markdown-alert-title\">" + StringUtils.capitalize(type) + "</p>\n");
            alert.children().forEach(this::block);
        });
    }

    private void table(Table table) {
        container("table", sourcepos(table), () -> {
            container("thead", "", () -> block(table.children().get(0)));
            if (table.children().size() > 1) {
                container("tbody", "", () -> table.children().stream().skip(1).forEach(this::block));
            }
        });
    }

    private void cell(TableCell cell, boolean header) {
        String align =
                cell.alignment() == Alignment.NONE ? "" : Markup.attribute("align", Markup.lowerCase(cell.alignment()));
        leaf(header ? "th" : "td", align, cell, cell.children(), "");
    }

    private void footnotes(Collection<FootnoteNumbers.Note> notes) {
        if (!notes.isEmpty()) {
            container(
                    "section",
                    " class=\"footnotes\" data-footnotes",
                    () -> container(
                            "ol",
                            "",
                            () -> notes.forEach(note -> mapped(
                                    note.definition(),
                                    () -> container("li", Markup.attribute("id", note.id()), () -> footnote(note))))));
        }
    }

    /** The links back to the references go inside the last block that is written, if that is a paragraph. */
    private void footnote(FootnoteNumbers.Note note) {
        List<Block> blocks = note.definition().children().stream()
                .filter(block -> !(block instanceof Definition || block instanceof FootnoteDefinition))
                .toList();
        if (!blocks.isEmpty() && blocks.get(blocks.size() - 1) instanceof Paragraph last) {
            blocks.subList(0, blocks.size() - 1).forEach(this::block);
            mapped(last, () -> leaf("p", "", last, last.children(), " " + note.backLinks()));
        } else {
            blocks.forEach(this::block);
            out.raw(note.backLinks());
        }
    }
}
