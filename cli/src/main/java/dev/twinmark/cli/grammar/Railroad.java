package dev.twinmark.cli.grammar;

import dev.twinmark.model.grammar.Expr;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.grammar.Value;
import dev.twinmark.model.notation.Printer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Draws a rule as a railroad diagram. docs/rulebook/README.md says how to read one. */
public final class Railroad {
    private Railroad() {}

    private static final int WIDTH = 860;

    /** About what a frame, a loop or a branch takes of the width. */
    private static final int MARGIN = 36;

    /** A look ahead or a name whose notation is no longer than this is one box. */
    private static final int SHORT = 30;

    /** The SVG, if the rule branches or loops inside a sequence. Any other is as plain in its notation. */
    public static Optional<String> of(Rule rule) {
        return forksInSequence(rule.body())
                ? Optional.of(track(rule.body(), WIDTH).image())
                : Optional.empty();
    }

    private static boolean forksInSequence(Expr expr) {
        return parts(expr).stream()
                .anyMatch(part -> forksInSequence(part) || (expr instanceof Expr.Sequence && forks(part)));
    }

    private static boolean forks(Expr expr) {
        return expr instanceof Expr.Choice
                || (expr instanceof Expr.Repeat repeat && !parts(repeat.body()).isEmpty())
                || parts(expr).stream().anyMatch(Railroad::forks);
    }

    /** The expressions that are drawn inside this one. */
    private static List<Expr> parts(Expr expr) {
        if (expr instanceof Expr.Sequence sequence) {
            return sequence.parts();
        } else if (expr instanceof Expr.Choice choice) {
            return choice.alternatives();
        } else if (expr instanceof Expr.Repeat repeat) {
            return List.of(repeat.body());
        }
        return frame(expr).map(Frame::body).stream().toList();
    }

    private record Frame(String label, Expr body) {}

    private static Optional<Frame> frame(Expr expr) {
        if (expr instanceof Expr.Node node) {
            return Optional.of(new Frame(node.kind(), node.body()));
        } else if (expr instanceof Expr.Keep keep) {
            return Optional.of(new Frame("keep", keep.body()));
        } else if (expr instanceof Expr.Drop drop) {
            return Optional.of(new Frame("drop", drop.body()));
        } else if (expr instanceof Expr.Bind bind) {
            return Optional.of(new Frame(bind.name() + ":", bind.body()));
        } else if (Printer.expression(expr).length() <= SHORT) {
            return Optional.empty();
        } else if (expr instanceof Expr.Ahead ahead) {
            return Optional.of(new Frame("& only looks ahead", ahead.body()));
        } else if (expr instanceof Expr.Not not) {
            return Optional.of(new Frame("! must not match", not.body()));
        }
        return Optional.empty();
    }

    private static Track track(Expr expr, int room) {
        if (expr instanceof Expr.Sequence sequence) {
            return sequence(sequence.parts(), room);
        } else if (expr instanceof Expr.Choice choice) {
            return Track.branches(choice.alternatives().stream()
                    .map(alternative -> track(alternative, room - MARGIN))
                    .toList());
        } else if (expr instanceof Expr.Repeat repeat) {
            return repeat(repeat, room);
        }
        return frame(expr)
                .map(frame -> track(frame.body(), room - MARGIN).framed(frame.label()))
                .orElseGet(() -> Track.box(shape(expr), Printer.expression(expr)));
    }

    private static Track sequence(List<Expr> parts, int room) {
        List<Track> rows = new ArrayList<>();
        for (Expr part : parts) {
            Track next = track(part, room - MARGIN);
            int last = rows.size() - 1;
            if (last >= 0 && rows.get(last).then(next).width() <= room - MARGIN) {
                rows.set(last, rows.get(last).then(next));
            } else {
                rows.add(next);
            }
        }
        return rows.size() > 1 ? Track.rows(rows) : rows.stream().findFirst().orElse(Track.EMPTY);
    }

    private static Track repeat(Expr.Repeat repeat, int room) {
        String min = Printer.value(repeat.min());
        String max = repeat.max().map(Printer::value).orElse("");
        boolean optional = repeat.min().equals(new Value.Whole(0));
        String times = max.isEmpty() ? min + " or more" : max.equals(min) ? min + " times" : min + " to " + max;
        Track body = track(repeat.body(), room - MARGIN);
        Track looped =
                max.equals("1") ? body : body.looped(max.isEmpty() && (optional || min.equals("1")) ? "" : times);
        return optional ? Track.branches(List.of(looped, Track.EMPTY)) : looped;
    }

    private static Track.Shape shape(Expr expr) {
        if (expr instanceof Expr.Literal || expr instanceof Expr.Chars || expr instanceof Expr.InTable) {
            return Track.Shape.CHARACTERS;
        }
        boolean consumesNothing = expr instanceof Expr.Ahead
                || expr instanceof Expr.Not
                || expr instanceof Expr.Back
                || expr instanceof Expr.Test
                || expr instanceof Expr.Emit;
        return consumesNothing ? Track.Shape.CONDITION : Track.Shape.RULE;
    }
}
