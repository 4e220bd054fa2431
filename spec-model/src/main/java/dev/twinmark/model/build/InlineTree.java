package dev.twinmark.model.build;

import static java.util.Objects.requireNonNull;

import dev.twinmark.model.commonmark.Escapes;
import dev.twinmark.model.engine.Excerpt;
import dev.twinmark.model.engine.Item;
import dev.twinmark.model.engine.Items;
import dev.twinmark.model.engine.Limits;
import dev.twinmark.model.extensions.EmailAddresses;
import dev.twinmark.model.tree.Inline;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Makes inlines of the third pass's items. */
record InlineTree(BlockTree blocks, Excerpt text) {
    private static final Map<String, Inline.LinkKind> FORMS = Map.of(
            "Inline",
            Inline.LinkKind.INLINE,
            "Full",
            Inline.LinkKind.FULL,
            "Collapsed",
            Inline.LinkKind.COLLAPSED,
            "Shortcut",
            Inline.LinkKind.SHORTCUT);

    /** A reference repeats its definition, which is output that no input pays for. Each character counts as this much work. */
    private static final int STEPS_PER_REPEATED = 10;

    List<Inline> inlines(List<Item> items, int depth, boolean inLink) {
        Limits.nesting(depth);
        List<Inline> inlines = new ArrayList<>();
        List<Item.Kept> texts = new ArrayList<>();
        for (Item item : items) {
            Inline inline = item instanceof Item.Node node ? inline(node, depth, inLink) : null;
            if (item instanceof Item.Kept kept) {
                texts.add(kept);
            } else if (inline != null) {
                flush(texts, inLink, inlines);
                inlines.add(inline);
            }
        }
        flush(texts, inLink, inlines);
        return List.copyOf(inlines);
    }

    /** Neighbouring kept texts are one node, unless there are email addresses in them. */
    private void flush(List<Item.Kept> texts, boolean inLink, List<Inline> inlines) {
        if (!texts.isEmpty()) {
            Item.Kept first = texts.get(0);
            Inline.Text whole = joined(texts, texts.size() == 1 && first.emitted() != null ? first.rule() : "text");
            boolean search = !inLink
                    && whole.literal().contains("@")
                    && blocks.run().grammar().rule(EmailAddresses.SEARCH.id()).isPresent();
            inlines.addAll(search ? linkEmails(texts, whole.literal()) : List.of(whole));
            texts.clear();
        }
    }

    private Inline.Text joined(List<Item.Kept> texts, String rule) {
        int from = texts.get(0).from();
        return new Inline.Text(
                text.span(from, Math.max(from, texts.get(texts.size() - 1).to())), rule, text.textOf(texts));
    }

    /** The function {@code link-emails}. */
    private List<Inline> linkEmails(List<Item.Kept> texts, String literal) {
        Excerpt seen =
                text.excerptOf(texts.stream().map(InlineTree::asSeenByAddresses).toList());
        List<Inline> inlines = new ArrayList<>();
        int at = 0;
        for (Item.Node link : Items.only(Item.Node.class, blocks.run().pass(EmailAddresses.SEARCH.id(), seen))) {
            if (at < link.from()) {
                inlines.add(new Inline.Text(seen.span(at, link.from()), "text", literal.substring(at, link.from())));
            }
            inlines.add(new InlineTree(blocks, seen).address(link, Inline.LinkKind.BARE));
            at = link.to();
        }
        if (at < literal.length()) {
            inlines.add(new Inline.Text(seen.span(at, literal.length()), "text", literal.substring(at)));
        }
        return inlines;
    }

    private static Item.Kept asSeenByAddresses(Item.Kept kept) {
        String emitted = kept.emitted();
        boolean visible = emitted == null
                || (kept.rule().equals(Escapes.BACKSLASH.id()) && !StringUtils.containsAny(emitted, "@:"));
        return visible
                ? kept
                : new Item.Kept(
                        kept.from(),
                        kept.to(),
                        kept.rule(),
                        "?".repeat(requireNonNull(emitted).length()));
    }

    private @Nullable Inline inline(Item.Node node, int depth, boolean inLink) {
        String rule = node.rule();
        char first = node.from() < node.to() ? text.text().charAt(node.from()) : ' ';
        List<Inline> children = switch (node.kind()) {
            case "Emphasis", "Strong", "Strikethrough", "Mark", "Insertion" -> inlines(node.items(), depth + 1, inLink);
            case "Link", "Image" -> inlines(node.items(), depth + 1, true);
            default -> List.of();
        };
        Span span = text.spanOf(node);
        return switch (node.kind()) {
            case "SoftBreak" -> new Inline.SoftBreak(span, rule);
            case "HardBreak" ->
                new Inline.HardBreak(
                        span, rule, first == '\\' ? Inline.BreakStyle.BACKSLASH : Inline.BreakStyle.SPACES);
            case "CodeSpan" -> new Inline.CodeSpan(span, rule, text.textOf(node.items()));
            case "HtmlInline" -> new Inline.HtmlInline(span, rule, text.textOf(node.items()));
            case "Emphasis" -> new Inline.Emphasis(span, rule, first, children);
            case "Strong" -> new Inline.Strong(span, rule, first, children);
            case "Link", "Image" -> link(node, span, children);
            case "Autolink" -> address(node, Inline.LinkKind.AUTOLINK);
            case "BareLink" -> address(node, Inline.LinkKind.BARE);
            case "Strikethrough" -> new Inline.Strikethrough(span, rule, opening(node), children);
            case "Mark" -> new Inline.Mark(span, rule, children);
            case "Insertion" -> new Inline.Insertion(span, rule, children);
            case "WikiLink" -> address(node, Inline.LinkKind.WIKI);
            case "InlineMath", "DisplayMath" ->
                new Inline.MathSpan(span, rule, node.kind().equals("DisplayMath"), text.textOf(node.items()));
            case "FootnoteReference" -> footnoteReference(node, span);
            default -> null;
        };
    }

    /** What the node consumed before its first item. */
    private String opening(Item.Node node) {
        return text.text()
                .substring(
                        node.from(),
                        node.items().isEmpty() ? node.to() : node.items().get(0).from());
    }

    private @Nullable Inline footnoteReference(Item.Node node, Span span) {
        String label = text.textOf(node.items());
        return blocks.run().definition("FootnoteDefinition", label).isPresent()
                ? new Inline.FootnoteReference(span, node.rule(), label)
                : null;
    }

    /** At least as many characters as HTML or XML needs for this one. */
    private static long mostWrittenFor(int character) {
        return character < 0x80 && (Character.isLetterOrDigit(character) || "/.-_:#".indexOf(character) >= 0) ? 1 : 9;
    }

    private Inline link(Item.Node node, Span span, List<Inline> children) {
        Item.Node form = node.nodes().stream()
                .filter(part -> FORMS.containsKey(part.kind()))
                .findFirst()
                .orElse(node);
        Inline.LinkKind kind = FORMS.getOrDefault(form.kind(), Inline.LinkKind.INLINE);
        String label = kind == Inline.LinkKind.INLINE ? "" : text.textOf(form.items());
        Optional<Item.Node> definition =
                kind == Inline.LinkKind.INLINE ? Optional.empty() : blocks.run().definition("Definition", label);
        String destination =
                definition.map(found -> blocks.text(found, "Destination")).orElseGet(() -> part(form, "Destination"));
        String title = definition.map(found -> blocks.text(found, "Title")).orElseGet(() -> part(form, "Title"));
        if (definition.isPresent()) {
            blocks.run()
                    .spend(STEPS_PER_REPEATED
                            * (destination + title)
                                    .chars()
                                    .mapToLong(InlineTree::mostWrittenFor)
                                    .sum());
        }
        return node.kind().equals("Link")
                ? new Inline.Link(span, form.rule(), kind, label, destination, title, children)
                : new Inline.Image(span, node.rule(), kind, label, destination, title, children);
    }

    private Inline address(Item.Node node, Inline.LinkKind kind) {
        List<Item.Kept> texts = Items.only(Item.Kept.class, node.items());
        List<Inline> children = texts.isEmpty() ? List.of() : List.of(joined(texts, node.rule()));
        String destination =
                kind == Inline.LinkKind.WIKI ? part(node, "Destination") : part(node, "Scheme") + text.textOf(texts);
        return new Inline.Link(text.spanOf(node), node.rule(), kind, part(node, "Label"), destination, "", children);
    }

    private String part(Item.Node node, String kind) {
        return node.first(kind).map(part -> text.textOf(part.items())).orElse("");
    }
}
