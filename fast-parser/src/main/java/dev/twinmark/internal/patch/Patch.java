package dev.twinmark.internal.patch;

import dev.twinmark.Alert;
import dev.twinmark.CodeBlock;
import dev.twinmark.Definition;
import dev.twinmark.Document;
import dev.twinmark.FootnoteDefinition;
import dev.twinmark.FrontMatter;
import dev.twinmark.Heading;
import dev.twinmark.HtmlBlock;
import dev.twinmark.ListBlock;
import dev.twinmark.ListItem;
import dev.twinmark.MathBlock;
import dev.twinmark.Node;
import dev.twinmark.Paragraph;
import dev.twinmark.Table;
import dev.twinmark.TableRow;
import dev.twinmark.internal.Strings;
import dev.twinmark.internal.commonmark.Fragments;
import dev.twinmark.internal.commonmark.MarkdownEscapes;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to write an edited tree as changes to its source. It goes down both trees at once, from first to last,
 * and passes over what they share.
 */
final class Patch {
    final Original original;
    final Keys keys;
    final Scopes scopes;
    final Edits edits;
    final Fragments fragments;
    private final SourceText source;
    private final Deque<Runnable> due = new ArrayDeque<>();
    // Moves are followed one level deep and once for each parsed block, which keeps the work linear.
    private final Set<Node> patchedAfterMove = Collections.newSetFromMap(new IdentityHashMap<>());
    private boolean inMovedBlock;

    Patch(Original original, Keys keys, Scopes scopes, Edits edits, Fragments fragments) {
        this.original = original;
        this.keys = keys;
        this.scopes = scopes;
        this.edits = edits;
        this.fragments = fragments;
        this.source = original.source;
    }

    String write(Document edited) {
        schedule(new Siblings(this, original.tree, edited, Siblings.Spacing.FREE).steps());
        return finish(source.text.length());
    }

    private String finish(int end) {
        while (!due.isEmpty()) {
            due.pop().run();
        }
        return edits.upTo(end);
    }

    /** The source of a block that has moved, patched if it has also changed, and without prefixes; or null. */
    @Nullable
    String moved(Node block) {
        if (original.find(block) != null && !scopes.reachInto(block)) {
            return original.sourceOfBlock(block);
        }
        List<Node> path = inMovedBlock ? List.of() : original.pathTo(block);
        Node parsed = path.isEmpty() ? block : path.get(path.size() - 1);
        if (path.isEmpty()
                || !original.isMovable(parsed)
                || !patchedAfterMove.add(parsed)
                || !canPatch(parsed, block)) {
            return null;
        }
        Patch part = new Patch(original, keys, scopes, edits.from(parsed.span().start()), fragments);
        part.inMovedBlock = true;
        part.block(parsed, block, Siblings.Spacing.FREE);
        String text = part.finish(source.lineEnd(parsed.span().end()));
        return new SourceText(text).withoutPrefix(0, text.length(), original.prefixOf(parsed));
    }

    private void schedule(List<Runnable> steps) {
        for (int i = steps.size() - 1; i >= 0; i--) {
            due.push(steps.get(i));
        }
    }

    /** Whether a parsed block can be made into another of its type piece by piece. */
    boolean canPatch(Node parsed, Node block) {
        Scope scope = scopes.of(block);
        if (Keys.type(parsed) != Keys.type(block)
                || scope.reaches(Original.holdsInlines(block) ? Scope.BLOCK : Scope.CONTENT)) {
            return false;
        } else if (isUntouched(parsed, block)) {
            return true;
        } else if (parsed instanceof Heading old && block instanceof Heading heading) {
            return heading.style() == Heading.Style.ATX
                    || (old.style() == Heading.Style.SETEXT && block.childCount() > 0);
        } else if (parsed instanceof CodeBlock old && block instanceof CodeBlock code) {
            return old.fence().equals(code.fence())
                    && (old.literal().equals(code.literal()) || Fragments.keepsItsForm(code));
        } else if (parsed instanceof Definition old && block instanceof Definition definition) {
            return old.label().equals(definition.label()) || definition.label().indexOf('\n') < 0;
        } else if (parsed instanceof MathBlock old && block instanceof MathBlock math) {
            return old.literal().equals(math.literal()) || LiteralPatch.hasLinesOfItsOwn(old, source);
        } else if (block instanceof Table) {
            return canPatch(parsed.child(0), block.child(0));
        } else if (block instanceof TableRow) {
            return parsed.childCount() == block.childCount()
                    && Keys.sameProperties(parsed, block)
                    && IntStream.range(0, block.childCount()).allMatch(i -> canPatchCell(parsed, i, block.child(i)));
        } else if (parsed instanceof ListItem old && block instanceof ListItem item) {
            boolean gainsTask = old.task() == ListItem.Task.NONE && item.task() != ListItem.Task.NONE;
            return parsed.childCount() == 0
                    ? block.childCount() == 0 && !gainsTask
                    : !gainsTask || parsed.child(0) instanceof Paragraph;
        }
        boolean editable = block instanceof ListBlock
                || block instanceof Alert
                || block instanceof FootnoteDefinition
                || block instanceof HtmlBlock
                || (block instanceof FrontMatter matter && matter.format() == ((FrontMatter) parsed).format());
        return (editable || Keys.sameProperties(parsed, block)) && (parsed.childCount() > 0 || block.childCount() == 0);
    }

    private boolean canPatchCell(Node parsedRow, int column, Node cell) {
        Node parsed = parsedRow.child(column);
        boolean padding = parsed.span().start() == parsedRow.span().end();
        boolean sameColumn = !((TableRow) parsedRow).header() || Keys.sameProperties(parsed, cell);
        return sameColumn && !scopes.of(cell).reaches(Scope.BLOCK) && !(padding && cell.childCount() > 0);
    }

    @SuppressWarnings("ReferenceEquality") // A transformation shares what it leaves alone.
    private boolean isUntouched(Node parsed, Node block) {
        return parsed == block && !scopes.reachInto(block);
    }

    /** Patches a pair that {@link #canPatch} allows. An item is told how its blocks are to be spaced. */
    void block(Node parsed, Node block, Siblings.Spacing spacing) {
        if (isUntouched(parsed, block) && !spacing.enforced()) {
            return;
        }
        Margin margin = original.place(parsed).margin();
        if (block instanceof Paragraph) {
            InlinePatch.apply(this, parsed, block, margin);
        } else if (block instanceof Heading heading) {
            heading((Heading) parsed, heading, margin);
        } else if (block instanceof TableRow) {
            IntStream.range(0, block.childCount()).forEach(i -> cell(parsed.child(i), block.child(i), margin));
        } else if (block instanceof Definition definition) {
            label(((Definition) parsed).label(), definition.label(), parsed, margin);
            TargetPatch.apply(edits, parsed, block, margin, /* inCell= */ false);
        } else if (LiteralPatch.literal(block) != null) {
            if (block instanceof CodeBlock code && !code.info().equals(((CodeBlock) parsed).info())) {
                edits.replace(
                        Parts.of(parsed, source, 0).info(),
                        MarkdownEscapes.info(code.info(), code.fence().charAt(0)));
            }
            LiteralPatch.apply(edits, parsed, block, margin);
        } else {
            marker(parsed, block, margin);
            if (parsed.childCount() > 0) {
                schedule(new Siblings(this, parsed, block, spacing).steps());
            }
        }
    }

    private void label(String old, String label, Node parsed, Margin margin) {
        if (!old.equals(label)) {
            edits.replace(Parts.of(parsed, source, margin.quotes).label(), label);
        }
    }

    /** What a container's first line says of it. */
    private void marker(Node parsed, Node block, Margin margin) {
        int start = parsed.span().start();
        if (block instanceof FootnoteDefinition footnote) {
            label(((FootnoteDefinition) parsed).label(), footnote.label(), parsed, margin);
        } else if (block instanceof Alert alert && alert.type() != ((Alert) parsed).type()) {
            edits.replace(
                    source.text.indexOf('!', start) + 1,
                    source.text.indexOf(']', start),
                    alert.type().name());
        } else if (block instanceof ListItem item && item.task() != ((ListItem) parsed).task()) {
            String tick = item.task() == ListItem.Task.CHECKED ? "x" : " ";
            if (((ListItem) parsed).task() == ListItem.Task.NONE) {
                int text = parsed.child(0).span().start();
                edits.replace(text, text, "[" + tick + "] ");
                return;
            }
            int box = source.text.indexOf('[', start);
            if (item.task() == ListItem.Task.NONE) {
                edits.replace(box, source.pastSpaces(box + "[ ]".length()), "");
            } else {
                edits.replace(box + 1, box + 2, tick);
            }
        }
    }

    private void heading(Heading parsed, Heading heading, Margin margin) {
        int start = parsed.span().start();
        int end = parsed.span().end();
        boolean wasAtx = parsed.style() == Heading.Style.ATX;
        if (heading.style() == Heading.Style.ATX && !(wasAtx && parsed.level() == heading.level())) {
            edits.replace(
                    start,
                    wasAtx ? start + parsed.level() : start,
                    Strings.repeat("#", heading.level()) + (wasAtx ? "" : " "));
        }
        if (parsed.childCount() > 0) {
            InlinePatch.apply(this, parsed, heading, margin);
        } else if (heading.childCount() > 0) {
            int text = start + parsed.level();
            edits.replace(text, text, " " + fragments.inlines(heading, InlinePatch.placeOf(heading)));
        }
        if (wasAtx || Keys.sameProperties(parsed, heading)) {
            return;
        }
        if (heading.style() == Heading.Style.ATX) {
            edits.replace(source.endOfLineBefore(source.lineStart(end)), source.lineEnd(end), "");
            return;
        }
        int underline = end;
        while (source.charAt(underline - 1) == source.charAt(end - 1)) {
            underline--;
        }
        edits.replace(underline, end, Strings.repeat((heading.level() == 1 ? "=" : "-"), end - underline));
    }

    private void cell(Node parsed, Node cell, Margin margin) {
        if (parsed.childCount() > 0) {
            InlinePatch.apply(this, parsed, cell, margin);
        } else if (cell.childCount() > 0) {
            // The text takes the place of spaces that keep the pipes in line, but for one on each side.
            String text = fragments.inlines(cell, InlinePatch.placeOf(cell));
            int pipe = parsed.span().start();
            int from = pipe;
            while (source.charAt(from - 1) == ' ' && source.charAt(from - 2) == ' ') {
                from--;
            }
            boolean spaced = source.charAt(pipe - 1) == ' ';
            edits.replace(
                    from, pipe, text + Strings.repeat(" ", Math.max(spaced ? 1 : 0, pipe - from - text.length())));
        }
    }
}
