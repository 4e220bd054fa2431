package dev.twinmark.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.RuleEntry;
import dev.twinmark.model.catalogue.Ruling;
import org.junit.jupiter.api.Test;

class RulesTest {
    @Test
    void theListHasEveryRuleWithItsStatement() {
        String list = Cli.run("rules").ok();
        for (RuleEntry rule : Catalogue.rules()) {
            assertTrue(list.contains("  " + rule.id() + " ") && list.contains(rule.statement()), rule.id());
        }
    }

    @Test
    void oneRuleComesWithItsNotationAndExamples() {
        RuleEntry rule = Catalogue.rule("setext.underline").orElseThrow();
        String page = Cli.run("rules", rule.id()).ok();
        assertTrue(page.contains("section 4.3"), page);
        assertTrue(page.contains(rule.source().lines().findFirst().orElseThrow()), page);
        assertTrue(page.contains("Matches:") && page.contains("Narrowly misses:"), page);
    }

    @Test
    void aRuleLeadsToThoseThatItUsesAndThatReplaceIt() {
        String page = Cli.run("rules", "setext.underline").ok();
        assertTrue(page.contains("Uses: indent, line.end") && page.contains("base.setext.underline"), page);
        assertTrue(Cli.run("rules", "html.block-tag").ok().contains("BLOCK_TAGS: The names"));
    }

    @Test
    void aHelperNamesItsUsersAndItsIdIsStillSearchedFor() {
        String page = Cli.run("rules", "destination").ok();
        assertTrue(page.contains("A helper, used by: definition.front") && page.contains("  destination.bare "), page);
    }

    @Test
    void anIdWithoutARuleLeadsToTheOneThatTookItOver() {
        assertTrue(Cli.run("rules", "emphasis.no-overlap").ok().contains("it is a part of emphasis.pairing."));
    }

    @Test
    void aSectionOrAWordNarrowsTheList() {
        for (String query : new String[] {"4.3", "Underline"}) {
            String list = Cli.run("rules", query).ok();
            assertTrue(list.contains("setext.underline"), list);
            assertFalse(list.contains("autolink"), list);
        }
    }

    @Test
    void rulingsAreListedAndShown() {
        Ruling ruling = Catalogue.rulings().get(0);
        assertTrue(Cli.run("rules", "--rulings").ok().contains(ruling.question()));
        assertTrue(Cli.run("rules", ruling.id()).ok().replace('\n', ' ').contains(ruling.answer()));
    }

    @Test
    void aMistypedIdGetsASuggestion() {
        Cli.run("rules", "setext.underlien").failsWith("Did you mean setext.underline?");
    }
}
