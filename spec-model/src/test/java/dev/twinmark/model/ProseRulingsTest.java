package dev.twinmark.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.Ruling;
import dev.twinmark.model.options.Options;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProseRulingsTest {
    @Test
    void everyGapInTheTextHasADraftedSentence() {
        for (Ruling ruling : Catalogue.rulings()) {
            if (ruling.status() == Ruling.Status.SPEC_SILENT
                    && ruling.example().options().equals(Options.COMMONMARK)) {
                assertTrue(
                        ruling.amendment()
                                .filter(draft -> draft.section().matches("\\d(\\.\\d)?"))
                                .isPresent(),
                        ruling.id());
            }
        }
    }

    @Test
    void aBlockReliesOnTheRulingOnlyDirectlyUnderAnItemsText() {
        assertEquals(List.of(">"), places("dedented-line-starts-block", "1. - a\n> b\n"));
        assertEquals(List.of(), places("dedented-line-starts-block", "- a\n\n# b\n- # c\n# d\n- e\n+ f\n"));
    }

    @Test
    void aTabReliesOnTheRulingOnlyWhereThePrefixKeepsItFromMakingCode() {
        assertEquals(List.of("\t", "\t"), places("prefix-moves-tab-stops", "- \ta\n\n> \t # b\n"));
        assertEquals(List.of(), places("prefix-moves-tab-stops", "-\ta\n\n> \t\tb\n"));
    }

    @Test
    void nestedEmphasisReliesOnTheRulingOnlyBesideASpareDelimiter() {
        assertEquals(List.of("__a_ a_"), places("nesting-minimized-per-pairing", "__a_ a__"));
        assertEquals(List.of(), places("nesting-minimized-per-pairing", "*a *a** and **a _a_*"));
    }

    private static List<String> places(String ruling, String markdown) {
        return Model.commonMark().trace(markdown).rulings().stream()
                .filter(reliance -> reliance.ruling().equals(ruling))
                .map(reliance -> reliance.span().of(markdown))
                .toList();
    }
}
