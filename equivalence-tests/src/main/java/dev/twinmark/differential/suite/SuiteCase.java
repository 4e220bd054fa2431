package dev.twinmark.differential.suite;

import dev.twinmark.model.catalogue.RuleEntry;
import dev.twinmark.model.catalogue.Ruling;
import java.util.Optional;

/**
 * One example of the suite.
 *
 * @param rule the rule that it tests
 * @param ruling the ruling on which the HTML depends, if the specification is silent; another answer is then no fault
 */
public record SuiteCase(String markdown, String html, RuleEntry rule, Optional<Ruling> ruling) {

    /** The number and name of the rule's section, or the name of its extension. */
    public String section() {
        return Sections.title(rule.section());
    }
}
