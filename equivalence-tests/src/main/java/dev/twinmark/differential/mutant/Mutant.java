package dev.twinmark.differential.mutant;

import dev.twinmark.model.Model;
import dev.twinmark.model.ModelLimitException;
import dev.twinmark.model.build.Kinds;
import dev.twinmark.model.grammar.GrammarException;
import dev.twinmark.model.grammar.Overlay;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.notation.Checker;
import dev.twinmark.model.notation.Fault;
import dev.twinmark.model.notation.Printer;
import dev.twinmark.model.write.HtmlOptions;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A model with one rule changed. Thread-safe. */
public final class Mutant {
    final Model base;
    private final Rule rule;
    final Site site;
    private final Edit edit;
    private final int needed;
    private volatile SoftReference<@Nullable Model> compiled = new SoftReference<>(null);
    private volatile @Nullable Boolean wellFormed;

    /** The edit is of the site. The rule is the site's with that edit, or one of its callers. */
    Mutant(Model base, Rule rule, Site site, Edit edit) {
        this.base = base;
        this.rule = rule;
        this.site = site;
        this.edit = edit;
        this.needed = site.numberOf(edit.part());
    }

    /** The rule as it is after the change. */
    public Rule rule() {
        return rule;
    }

    public Edit edit() {
        return edit;
    }

    /** The changed rule in the notation of the grammar, which is a proposal. */
    public String proposal() {
        return Printer.definition(rule);
    }

    /** False only if this reads the document as the model does. */
    public boolean mayChange(Reach reach) {
        return reach.has(needed, edit.need()) && (edit.characters().isEmpty() || reach.holdsAny(edit.characters()));
    }

    /** Whether it would be accepted as a proposal. */
    public boolean isWellFormed() {
        Boolean known = wellFormed;
        if (known == null) {
            try {
                Checker.check(base.grammar(), List.of(rule), Kinds.ALL);
                known = true;
            } catch (Fault fault) {
                known = false;
            }
            wellFormed = known;
        }
        return known;
    }

    /** The HTML with raw HTML and all URLs allowed. There is none if the grammar no longer covers the document. */
    public Optional<String> html(String markdown) {
        try {
            return Optional.of(model().toHtml(markdown, HtmlOptions.UNSAFE));
        } catch (GrammarException | ModelLimitException uncovered) {
            return Optional.empty();
        }
    }

    private Model model() {
        Model model = compiled.get();
        if (model == null) {
            model = Model.of(base.options(), base.grammar().with(Overlay.of("Mutant", List.of(rule))));
            compiled = new SoftReference<>(model);
        }
        return model;
    }

    /** Frees the compiled grammar, which is made again if it is needed. */
    public void release() {
        compiled.clear();
    }

    /** The rule's id, which of its expressions changed, and how, on one line. */
    @Override
    public String toString() {
        return (rule.id() + " #" + site.index() + ": " + edit).replaceAll("\n *", " ");
    }
}
