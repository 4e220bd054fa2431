package dev.twinmark.lint;

import dev.twinmark.explain.Advice;
import dev.twinmark.explain.Edit;
import dev.twinmark.explain.internal.HiddenCharacter;
import dev.twinmark.explain.internal.Metadata;
import dev.twinmark.explain.internal.Parse;
import dev.twinmark.explain.internal.Source;
import dev.twinmark.explain.internal.Ways;
import dev.twinmark.model.ModelLimitException;
import dev.twinmark.model.options.Options;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the places where Markdown probably does not come out as its author meant. Immutable, thread-safe and cheap to
 * make. A document that is past the model's limits gives a {@link ModelLimitException}.
 *
 * <pre>{@code
 * Linter.commonMark().lint("1. Juli\n------\n").get(0).code();   // UNDERLINED_BLOCK
 * Linter.commonMark().fix("1. Juli\n------\n").text();           // "1\\. Juli\n------\n"
 * }</pre>
 */
public final class Linter {
    private final Options options;
    private final Set<Code> ignored;
    private final boolean strict;

    private Linter(Options options, Set<Code> ignored, boolean strict) {
        this.options = options;
        this.ignored = Set.copyOf(ignored);
        this.strict = strict;
    }

    public static Linter commonMark() {
        return of(Options.COMMONMARK);
    }

    public static Linter of(Options options) {
        return new Linter(options, Set.of(), false);
    }

    /** A linter that neither reports nor fixes findings with this code. */
    public Linter ignoring(Code code) {
        Set<Code> more = EnumSet.of(code);
        more.addAll(ignored);
        return new Linter(options, more, strict);
    }

    /** A linter that also reports what is often meant, and disagreements among parsers that a reader would probably not see. */
    public Linter strict() {
        return new Linter(options, ignored, true);
    }

    /** The findings, in source order. */
    public List<Finding> lint(String markdown) {
        Source source = new Source(Metadata.blanked(markdown));
        return lint(strict ? new Parse(source, options) : Parse.tracingOddities(source, options));
    }

    List<Finding> lint(Parse parse) {
        Switches switches = new Switches(parse);
        Findings findings = new Findings(parse, switches);
        for (HiddenCharacter hidden : HiddenCharacter.in(parse)) {
            findings.add(
                    Code.INVISIBLE_CHARACTER,
                    hidden.span(),
                    hidden.span(),
                    "this " + hidden.name(parse.source()) + " " + hidden.effect(),
                    hidden.ways());
        }
        new DefinitionCheck(parse, findings).run();
        new UnderlinedBlockCheck(parse, findings).run();
        new UnderlineCheck(parse, findings).run();
        new YearCheck(parse, findings).run();
        new LineCheck(parse, findings).run();
        new ReferenceCheck(parse, findings).run();
        new LinkCheck(parse, findings).run();
        new EmphasisCheck(parse, findings, strict).run();
        new FragmentCheck(parse, findings).run();
        new RulingCheck(parse, findings, strict).run();
        for (Switches.Mistake mistake : switches.mistakes()) {
            findings.addInText(Code.BAD_COMMENT, mistake.comment(), mistake.message(), Ways.NONE);
        }
        return findings.all().stream()
                .filter(finding -> !ignored.contains(finding.code()))
                .toList();
    }

    /**
     * Makes every fix, and those that then come to light, so that fixing the result changes nothing. This ends: each fix
     * takes away the cause of its warning for good, and none brings a marker that was not there.
     */
    public Fixed fix(String markdown) {
        String text = markdown;
        List<Finding> fixed = new ArrayList<>();
        while (true) {
            List<Finding> findings = lint(text);
            List<Finding> fixable = apart(findings);
            if (fixable.isEmpty()) {
                return new Fixed(text, fixed, findings);
            }
            text = Edit.apply(
                    text,
                    fixable.stream()
                            .flatMap(finding -> finding.fix().orElseThrow().edits().stream())
                            .toList());
            fixed.addAll(fixable);
        }
    }

    /** The findings whose fixes can be made together. One that touches another's edits waits for the next round. */
    private static List<Finding> apart(List<Finding> findings) {
        BitSet edited = new BitSet();
        List<Finding> chosen = new ArrayList<>();
        for (Finding finding : findings) {
            List<Edit> edits = finding.fix().map(Advice::edits).orElse(List.of());
            if (!edits.isEmpty()
                    && edits.stream()
                            .allMatch(edit ->
                                    edited.get(edit.start(), edit.end() + 1).isEmpty())) {
                edits.forEach(edit -> edited.set(edit.start(), edit.end() + 1));
                chosen.add(finding);
            }
        }
        return chosen;
    }
}
