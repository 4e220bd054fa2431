package dev.twinmark.internal.patch;

import dev.twinmark.Heading;
import dev.twinmark.Image;
import dev.twinmark.Link;
import dev.twinmark.LinkKind;
import dev.twinmark.Node;
import dev.twinmark.SoftBreak;
import dev.twinmark.TableCell;
import dev.twinmark.internal.commonmark.Fragments;
import dev.twinmark.internal.commonmark.InlineMarkdown.Place;
import dev.twinmark.internal.patch.Alignment.Stretch;
import dev.twinmark.internal.patch.Atom.Kind;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Rewrites the words and the markup that have changed in the inlines of one block. */
final class InlinePatch {
    private final Edits edits;
    private final Fragments fragments;
    private final Margin margin;
    private final Place place;
    private final List<Atom> old;
    private final List<Atom> atoms;

    private InlinePatch(Patch patch, Node parsed, Node block, Margin margin) {
        this.edits = patch.edits;
        this.fragments = patch.fragments;
        this.margin = margin;
        this.place = placeOf(block);
        this.old = Atom.of(parsed, edits.source);
        this.atoms = Atom.of(block, null);
    }

    static Place placeOf(Node block) {
        if (block instanceof TableCell) {
            return Place.BODY_CELL;
        }
        return block instanceof Heading heading && heading.style() == Heading.Style.ATX
                ? Place.ATX_HEADING
                : Place.PARAGRAPH;
    }

    /** Patches a parsed block that has inlines. */
    static void apply(Patch patch, Node parsed, Node block, Margin margin) {
        Scope scope = patch.scopes.of(block);
        if (scope.reaches(Scope.CONTENT)) {
            String text = patch.fragments.inlines(block, placeOf(block));
            int end = parsed.child(parsed.childCount() - 1).span().end();
            patch.edits.replace(parsed.child(0).span().start(), end, patch.edits.prefixed(text, margin.prefix()));
        } else if (scope == Scope.CONTEXT || !parsed.children().equals(block.children())) {
            new InlinePatch(patch, parsed, block, margin).apply(patch.keys, scope == Scope.CONTEXT);
        }
    }

    private void apply(Keys keys, boolean definitionsChanged) {
        Alignment alignment = new Alignment(old.size(), atoms.size());
        align(alignment, Atom::spanKey);
        // Spaces and punctuation are too common to tell where they belong until the words have been paired.
        align(alignment, atom -> atom.kind == Kind.CHARACTER ? Alignment.NO_KEY : atom.contentKey(keys));
        align(
                alignment,
                atom -> atom.isText() || atom.kind == Kind.NODE
                        ? atom.contentKey(keys)
                        : Keys.mix(Keys.type(atom.node), atom.kind.name().hashCode()));
        for (int i = 0; i < atoms.size(); i++) {
            if (alignment.oldIndex(i) >= 0 && !keeps(i, old.get(alignment.oldIndex(i)), definitionsChanged)) {
                alignment.set(i, -1);
            }
        }
        for (Stretch stretch : alignment.stretches()) {
            if (!stretch.isEmpty()) {
                StringBuilder text = new StringBuilder();
                IntStream.range(stretch.from(), stretch.to()).forEach(i -> text.append(spell(i)));
                edits.replace(
                        offset(stretch.oldFrom()),
                        offset(stretch.oldTo()),
                        edits.prefixed(text.toString(), margin.prefix()));
            }
            if (stretch.to() < atoms.size() && endsLink(atoms.get(stretch.to()))) {
                Node parsed = old.get(stretch.oldTo()).node;
                if (Parts.kind(parsed) == LinkKind.INLINE) {
                    TargetPatch.apply(edits, parsed, atoms.get(stretch.to()).node, margin, place == Place.BODY_CELL);
                }
            }
        }
    }

    private void align(Alignment alignment, ToLongFunction<Atom> key) {
        alignment.by(i -> key.applyAsLong(old.get(i)), i -> key.applyAsLong(atoms.get(i)));
    }

    private int offset(int oldIndex) {
        return oldIndex < old.size() ? old.get(oldIndex).from : old.get(oldIndex - 1).to;
    }

    private static boolean endsLink(Atom atom) {
        return atom.kind == Kind.CLOSING && Atom.isLink(atom.node);
    }

    private boolean keeps(int index, Atom parsed, boolean definitionsChanged) {
        Atom atom = atoms.get(index);
        if (!atom.isLike(parsed) || (atom.isBreak() && place != Place.PARAGRAPH)) {
            return false;
        } else if (endsLink(atom)) {
            return Parts.kind(parsed.node) == fragments.form(atom.node)
                    && label(parsed.node).equals(label(atom.node));
        }
        boolean bare = parsed.to - parsed.from == 1;
        return !(bare && (isLostSpace(index) || (definitionsChanged && atom.is('[') && opensLabel(index))));
    }

    private static String label(Node linkOrImage) {
        return linkOrImage instanceof Link link ? link.label() : ((Image) linkOrImage).label();
    }

    /** Whether a bracket in text starts what now has a definition. */
    private boolean opensLabel(int index) {
        int end = index + 1;
        while (end < atoms.size() && !atoms.get(end).is('[') && !atoms.get(end).is(']')) {
            end++;
        }
        StringBuilder label = new StringBuilder();
        IntStream.range(index + 1, end)
                .mapToObj(atoms::get)
                .filter(Atom::isText)
                .forEach(atom -> label.append(atom.literal(), atom.first, atom.last));
        boolean plain =
                IntStream.range(index + 1, end).allMatch(i -> atoms.get(i).isText());
        return end < atoms.size()
                && atoms.get(end).is(']')
                && (!plain || label.indexOf("^") == 0 || fragments.defines(label.toString()));
    }

    /** Whether an atom is a space at either end of a line, where only a reference is kept. */
    private boolean isLostSpace(int index) {
        boolean endsLine = index + 1 == atoms.size() || atoms.get(index + 1).node instanceof SoftBreak;
        return atoms.get(index).is(' ') && (startsLine(index) || endsLine);
    }

    private boolean startsLine(int index) {
        return index == 0 || atoms.get(index - 1).isBreak();
    }

    private String spell(int index) {
        Atom atom = atoms.get(index);
        if (isLostSpace(index)) {
            return "&#32;";
        }
        return switch (atom.kind) {
            case WORD, CHARACTER -> {
                boolean second = index > 0 && atoms.get(index - 1).first == 0 && atom.first > 0;
                yield fragments.text(
                        atom.literal(),
                        atom.first,
                        atom.last,
                        startsLine(second ? index - 1 : index),
                        atom.inLink,
                        place);
            }
            case OPENING -> fragments.opening(atom.node, place);
            case CLOSING -> fragments.closing(atom.node, place);
            case NODE -> fragments.inline(atom.node, place);
        };
    }
}
