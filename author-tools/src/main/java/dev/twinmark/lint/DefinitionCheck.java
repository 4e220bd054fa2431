package dev.twinmark.lint;

import dev.twinmark.explain.Advice;
import dev.twinmark.explain.internal.CutDefinition;
import dev.twinmark.explain.internal.Labels;
import dev.twinmark.explain.internal.Parse;
import dev.twinmark.explain.internal.Rules;
import dev.twinmark.explain.internal.Ways;
import dev.twinmark.explain.internal.Words;
import dev.twinmark.model.trace.Decision.DefinitionCut;
import dev.twinmark.model.trace.Decision.Part;
import dev.twinmark.model.tree.Block;
import dev.twinmark.model.tree.Block.Definition;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds link reference definitions that a block start or a blank line broke. */
record DefinitionCheck(Parse parse, Findings findings) {
    private static final Pattern ADDRESS_AFTER_LABEL =
            Pattern.compile("]:[\\s>]*+(?:<|#\\w|\\S*?(?:/|\\w\\.\\w|\\w:\\w))");

    void run() {
        List<CutDefinition> definitions = CutDefinition.in(parse);
        if (definitions.isEmpty()) {
            return;
        }
        Map<String, Long> unresolved = parse.literals().brackets().stream()
                .collect(Collectors.groupingBy(
                        brackets -> Labels.key(parse.source().of(brackets)), Collectors.counting()));
        for (CutDefinition definition : definitions) {
            long ownLabel = definition.cut().part() == Part.LABEL ? 0 : 1;
            if (wasMeant(definition, unresolved.getOrDefault(definition.labelKey(), 0L) > ownLabel)) {
                report(definition);
            }
        }
    }

    /** Prose such as {@code [Alice]: Hello (waves} starts like a definition too, but has no address and nothing uses it. */
    private boolean wasMeant(CutDefinition definition, boolean used) {
        DefinitionCut cut = definition.cut();
        boolean hasAddress = ADDRESS_AFTER_LABEL
                .matcher(parse.source().of(definition.whole()))
                .find();
        if (cut.part() == Part.DESTINATION) {
            return hasAddress && definition.repair().isPresent();
        } else if (cut.completion().isEmpty()) {
            boolean atEnd = cut.span().start()
                    >= lastOf(parse.document().children()).span().end();
            return cut.part() == Part.TITLE && !definition.survives() && !atEnd && (used || hasAddress);
        }
        return used || hasAddress || (cut.part() == Part.TITLE && !cut.rule().equals(Rules.BLANK_LINE));
    }

    private static Block lastOf(List<Block> blocks) {
        return blocks.get(blocks.size() - 1);
    }

    private void report(CutDefinition definition) {
        DefinitionCut cut = definition.cut();
        String message = "this line " + definition.cause() + ", which breaks the " + Words.of(cut.part())
                + " of the link definition on line "
                + parse.source().lineOf(cut.definition().start())
                + (cut.part() == Part.TITLE && cut.completion().isEmpty()
                        ? "; the title may lack its closing mark"
                        : "");
        Optional<Advice> repair = definition.repair();
        findings.add(
                Code.BROKEN_DEFINITION,
                cut.span(),
                definition.whole(),
                message,
                new Ways(
                        repair.filter(way -> givesTitleAsWritten(definition, way)),
                        repair.stream().toList()));
    }

    /**
     * The reading {@code absorb} takes a title as it was written. It stops at a blank line or at the end of a container,
     * past which a closing quote may well belong to something else.
     */
    private boolean givesTitleAsWritten(CutDefinition definition, Advice repair) {
        Optional<String> written = parse.trials()
                .under("definition-title=absorb", definition.whole())
                .flatMap(definition::definitionIn)
                .map(Definition::title);
        Optional<String> repaired = parse.trials()
                .edited(definition.whole(), repair.edits())
                .flatMap(definition::definitionIn)
                .map(Definition::title);
        return definition.cut().part() == Part.TITLE && written.isPresent() && written.equals(repaired);
    }
}
