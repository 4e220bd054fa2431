package dev.twinmark.model.reasons;

import dev.twinmark.model.commonmark.Images;
import dev.twinmark.model.commonmark.LinkParts;
import dev.twinmark.model.commonmark.Links;
import dev.twinmark.model.engine.Excerpt;
import dev.twinmark.model.engine.Observer.Call;
import dev.twinmark.model.engine.Run;
import dev.twinmark.model.grammar.Chapter.Ref;
import dev.twinmark.model.trace.Decision;
import dev.twinmark.model.tree.Span;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Why brackets made no link. The rules for targets are run again, a part at a time. */
final class BracketReasons {
    private final Reasons reasons;

    /** The places after each {@code !} that started no image, in the text that is being read. */
    private final Set<Integer> afterBang = new HashSet<>();

    BracketReasons(Reasons reasons) {
        this.reasons = reasons;
    }

    void finished(Run run, Call call) {
        Excerpt input = run.input();
        int start = call.start();
        if (call.rule().equals(Images.IMAGE.id())) {
            afterBang.add(input.span(start, Math.min(start + 1, input.text().length()))
                    .end());
        } else if (call.matched() && start < call.end()) {
            int opener = start > 0
                            && input.text().startsWith("![", start - 1)
                            && afterBang.contains(input.span(start, start).start())
                    ? start - 1
                    : start;
            if (!call.rule().equals(Links.BRACKETS.id())) {
                String reason = call.rule().equals(Links.UNCLOSED.id()) ? "no ] closes it" : "no [ is open before it";
                reasons.decisions.add(new Decision.NoLink(input.span(opener, start + 1), Links.BRACKETS.id(), reason));
            } else if (call.end() - start >= 2) {
                reasons.decisions.add(noLink(run, input.span(opener, call.end()), start, call.end()));
            }
        }
    }

    private static Decision noLink(Run run, Span span, int start, int end) {
        String all = run.input().text();
        String text = all.substring(start + 1, end - 1);
        if (run.suppose(Links.TARGET.id(), end, all.length(), text).isPresent()) {
            return new Decision.NoLink(
                    span, Links.NO_LINKS_INSIDE.id(), "they hold a link, and a link cannot hold another");
        }
        for (Questions.Flaw flaw : Questions.FLAWS) {
            if (run.suppose(flaw.question().id(), end, all.length()).isPresent()) {
                return new Decision.NoLink(span, flaw.rule(), flaw.reason());
            }
        }
        boolean isLabel = run.suppose(Questions.LABEL.id(), start, end)
                .filter(label -> label.end() == end)
                .isPresent();
        Optional<String> next = run.suppose(Questions.LABEL.id(), end, all.length())
                .map(label -> run.input().textOf(label.items()));
        if (next.isPresent()) {
            return isLabel && run.definition("Definition", text).isPresent()
                    ? new Decision.NoLink(
                            span,
                            Links.SHORTCUT.id(),
                            "the label [" + next.get()
                                    + "] follows, so that is looked up instead, and it has no definition")
                    : undefined(span, Links.FULL, next.get());
        }
        return isLabel
                ? undefined(span, all.startsWith("[]", end) ? Links.COLLAPSED : Links.SHORTCUT, text)
                : new Decision.NoLink(
                        span,
                        LinkParts.LABEL.id(),
                        "no destination follows, and text that is blank, holds a bracket or has over 999 characters is no label");
    }

    private static Decision undefined(Span span, Ref rule, String label) {
        return new Decision.NoLink(span, rule.id(), "no definition has the label [" + label + "]");
    }
}
