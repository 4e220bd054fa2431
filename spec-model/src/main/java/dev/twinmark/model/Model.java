package dev.twinmark.model;

import dev.twinmark.model.build.Passes;
import dev.twinmark.model.build.RawHtmlFilter;
import dev.twinmark.model.dialect.Dialects;
import dev.twinmark.model.dialect.Proposed;
import dev.twinmark.model.engine.Limits;
import dev.twinmark.model.engine.Machine;
import dev.twinmark.model.engine.Run;
import dev.twinmark.model.grammar.Grammar;
import dev.twinmark.model.grammar.GrammarException;
import dev.twinmark.model.options.Options;
import dev.twinmark.model.options.ProposalException;
import dev.twinmark.model.reasons.Reasons;
import dev.twinmark.model.ruling.Reliances;
import dev.twinmark.model.trace.Decision;
import dev.twinmark.model.trace.Reliance;
import dev.twinmark.model.trace.Trace;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.write.HtmlOptions;
import dev.twinmark.model.write.HtmlWriter;
import dev.twinmark.model.write.MappedHtml;
import dev.twinmark.model.write.XmlWriter;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The executable specification. Immutable, thread-safe and cheap to make. A method that takes Markdown throws {@link
 * ModelLimitException} for a document that is past the model's limits, and {@link ProposalException} for one that a proposal leaves unread.
 */
public final class Model {
    /** How many dialects stay compiled. */
    private static final int KEPT = 256;

    private static final Map<Options, Model> DIALECTS = new ConcurrentHashMap<>();

    private final Options options;
    private final Machine plain;
    private volatile @Nullable Machine tracing;

    private Model(Options options, Grammar grammar) {
        this.options = options;
        this.plain = Machine.of(grammar);
    }

    public static Model commonMark() {
        return of(Options.COMMONMARK);
    }

    /** Throws {@link ProposalException} if the options have a proposal with a fault. */
    public static Model of(Options options) {
        if (DIALECTS.size() > KEPT) {
            DIALECTS.keySet().retainAll(Set.of(Options.COMMONMARK, Options.GFM));
        }
        return DIALECTS.computeIfAbsent(options, key -> of(options, Dialects.grammar(options)));
    }

    /** A model that runs this grammar in place of the one that the options stand for. */
    public static Model of(Options options, Grammar grammar) {
        return new Model(options, grammar);
    }

    public Options options() {
        return options;
    }

    public Grammar grammar() {
        return plain.grammar();
    }

    public Document parse(String markdown) {
        return reading(markdown, () -> Passes.read(markdown, new Run(plain, markdown, null)));
    }

    private <T> T reading(String markdown, Supplier<T> work) {
        try {
            return Limits.withEnoughStack(work);
        } catch (GrammarException fault) {
            throw Proposed.blame(options, fault, markdown, grammar -> reads(grammar, markdown));
        }
    }

    private boolean reads(Grammar grammar, String markdown) {
        try {
            of(options.withoutProposals(), grammar).toHtml(markdown, HtmlOptions.UNSAFE);
            return true;
        } catch (GrammarException | ModelLimitException e) {
            return false;
        }
    }

    /** Parses, and records what the rules did and why. This is several times slower than {@link #parse}. */
    public Trace trace(String markdown) {
        Machine machine = tracing != null ? tracing : Reasons.machine(grammar());
        tracing = machine;
        return reading(markdown, () -> {
            Reasons reasons = new Reasons(markdown);
            Run run = new Run(machine, markdown, reasons.tracer());
            Document document = Passes.read(markdown, run);
            RawHtmlFilter.of(run, markdown).visit(document);
            List<Decision> decisions = reasons.decisions();
            return new Trace(
                    document,
                    reasons.fired.matches(),
                    reasons.missed.matches(),
                    decisions,
                    reliances(document, reasons, decisions),
                    reasons.beaten());
        });
    }

    /** Rulings are about CommonMark's nodes. A proposal may make ones, such as an empty HTML block, that fit none. */
    private List<Reliance> reliances(Document document, Reasons reasons, List<Decision> decisions) {
        try {
            return Reliances.in(document, grammar(), reasons.fired, reasons.missed, decisions);
        } catch (IllegalArgumentException | IndexOutOfBoundsException | NoSuchElementException e) {
            if (options.proposals().isEmpty()) {
                throw e;
            }
            return List.of();
        }
    }

    public String toHtml(String markdown, HtmlOptions html) {
        return toHtml(parse(markdown), html);
    }

    public String toHtml(Document document, HtmlOptions html) {
        return toMappedHtml(document, html).html();
    }

    /** The HTML, and which node wrote which part of it. */
    public MappedHtml toMappedHtml(Document document, HtmlOptions html) {
        return reading(
                document.source(),
                () -> HtmlWriter.write(
                        document, html, RawHtmlFilter.of(new Run(plain, document.source(), null), document.source())));
    }

    public String toXml(Document document, boolean sourcepos) {
        return XmlWriter.write(document, sourcepos);
    }
}
