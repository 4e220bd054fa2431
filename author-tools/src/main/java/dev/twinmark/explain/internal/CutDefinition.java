package dev.twinmark.explain.internal;

import dev.twinmark.explain.Advice;
import dev.twinmark.explain.Alternative;
import dev.twinmark.explain.Edit;
import dev.twinmark.model.trace.Decision.DefinitionCut;
import dev.twinmark.model.trace.Decision.Part;
import dev.twinmark.model.tree.Block.Definition;
import dev.twinmark.model.tree.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A link reference definition that a later line ended before it was complete. */
public record CutDefinition(Parse parse, DefinitionCut cut) {
    /** In source order. */
    public static List<CutDefinition> in(Parse parse) {
        return parse.decisions(DefinitionCut.class)
                .map(cut -> new CutDefinition(parse, cut))
                .toList();
    }

    public String labelKey() {
        return Labels.key(parse.source().of(whole()));
    }

    /** The definition as it would have been, or else as far as it got. A missing destination may be on the next line of text. */
    public Span whole() {
        return cut.completion()
                .orElseGet(() -> cut.part() == Part.DESTINATION
                        ? cut.definition().through(parse.source().restOfLine(resumption()))
                        : cut.definition());
    }

    /** Where the text goes on after the cut. */
    private int resumption() {
        Source source = parse.source();
        return cut.rule().equals(Rules.BLANK_LINE)
                ? source.afterPrefixes(nextLineOfText(source.lineOf(cut.span().start())))
                : cut.span().start();
    }

    private int nextLineOfText(int from) {
        int line = from;
        while (line < parse.source().lineCount() && parse.source().isBlank(line)) {
            line++;
        }
        return line;
    }

    /** What the cutting line does, to follow "line 2". */
    public String cause() {
        return switch (cut.rule()) {
            case Rules.BLANK_LINE -> "is blank";
            case Rules.UNDERLINE -> "is a heading underline";
            default -> "starts " + Words.a(Words.construct(cut.rule()));
        };
    }

    /** Whether there is still a definition, as there is when its title began on a line of its own. */
    public boolean survives() {
        return parse.leafAt(cut.definition().start()) instanceof Definition;
    }

    /** The edits after which the model reads the whole definition. */
    public Optional<Advice> repair() {
        return cut.part() == Part.TITLE ? cut.completion().flatMap(whole -> repairedTitle()) : joined();
    }

    /** A backslash would change a label or a destination, so their lines are joined instead. */
    private Optional<Advice> joined() {
        Source source = parse.source();
        int resumes = resumption();
        return parse.trials()
                .advise(
                        "To keep the definition, join line " + source.lineOf(resumes) + " to line "
                                + source.lineOf(cut.definition().end()) + ".",
                        whole(),
                        List.of(new Edit(cut.definition().end(), resumes, " ")),
                        trial -> definitionIn(trial).isPresent());
    }

    /** Mends the line that the model names as the cut, and asks it again, until the definition is whole. */
    private Optional<Advice> repairedTitle() {
        List<Edit> edits = new ArrayList<>();
        Optional<Integer> next = Optional.of(cut.span().start());
        int mended = -1;
        while (next.isPresent() && mended < next.get() && next.get() < whole().end()) {
            mended = next.get();
            edits.addAll(mend(mended));
            Optional<Trial> trial = parse.trials().edited(whole(), edits);
            if (trial.flatMap(this::definitionIn).isPresent()) {
                return Optional.of(new Advice(describe(edits), edits));
            }
            next = trial.flatMap(
                    edited -> edited.cutOfDefinitionAt(cut.definition().start()));
        }
        return Optional.empty();
    }

    /** A blank line becomes a character reference at the start of the next line, which gives the same title. */
    private List<Edit> mend(int offset) {
        Source source = parse.source();
        int line = source.lineOf(offset);
        if (source.restOfLine(offset).end() > offset) {
            return parse.edits().escape(offset).stream().toList();
        }
        int resumes = nextLineOfText(line);
        Span blank = source.lines(line, resumes - 1);
        int endOfText = source.line(line - 1).end();
        return List.of(
                Edits.insert(endOfText, "&#10;".repeat(resumes - line)), new Edit(blank.start(), blank.end(), ""));
    }

    private String describe(List<Edit> edits) {
        List<Edit> escapes =
                edits.stream().filter(edit -> edit.replacement().equals("\\")).toList();
        List<String> steps = new ArrayList<>();
        if (escapes.size() < edits.size()) {
            steps.add("replace each blank line in it by `&#10;` at the end of the line before");
        }
        if (!escapes.isEmpty()) {
            String others = escapes.size() == 1
                    ? ""
                    : ", and escape " + Words.count(escapes.size() - 1, "later line") + " likewise";
            steps.add("write " + parse.edits().shown(escapes.get(0)) + " on line "
                    + parse.source().lineOf(escapes.get(0).start()) + others);
        }
        return "To keep the title, " + String.join(", and ", steps) + ".";
    }

    /** The whole definition, if the trial has it. */
    public Optional<Definition> definitionIn(Trial trial) {
        return trial.find(Definition.class, whole().start())
                .filter(definition -> trial.covers(definition, Math.max(resumption(), whole().end() - 1)));
    }

    public List<Alternative> readings() {
        return parse.trials().readings(whole(), trial -> definitionIn(trial).map(definition -> "the whole definition"));
    }
}
