package dev.twinmark.cli;

import dev.twinmark.cli.authors.ExplainCommand;
import dev.twinmark.cli.authors.ImpactCommand;
import dev.twinmark.cli.authors.LintCommand;
import dev.twinmark.cli.differential.CompareCommand;
import dev.twinmark.cli.differential.FuzzCommand;
import dev.twinmark.cli.differential.SuiteCommand;
import dev.twinmark.cli.io.Action;
import dev.twinmark.cli.playground.PlaygroundCommand;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The subcommands, in the order of the help. Each is an {@link Action} with picocli's annotations. */
enum Subcommand {
    BATCH(BatchCommand.class),
    VERIFY(VerifyCommand.class),
    CAMPAIGN(CampaignCommand.class),

    // For the specification's readers.
    RULES(RulesCommand.class),
    GRAMMAR(GrammarCommand.class),

    // For authors.
    EXPLAIN(ExplainCommand.class),
    LINT(LintCommand.class),
    IMPACT(ImpactCommand.class),

    // For implementers of other parsers.
    COMPARE(CompareCommand.class),
    FUZZ(FuzzCommand.class),
    SUITE(SuiteCommand.class),

    // Tools.
    PLAYGROUND(PlaygroundCommand.class),
    COMPLETION(CompletionCommand.class);

    private final Class<? extends Action> type;

    Subcommand(Class<? extends Action> type) {
        this.type = type;
    }

    Class<? extends Action> type() {
        return type;
    }

    /** The name that users type. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    static List<String> words() {
        return Arrays.stream(values()).map(Subcommand::word).toList();
    }

    static @Nullable Subcommand namedFirst(List<String> arguments) {
        for (Subcommand subcommand : values()) {
            if (!arguments.isEmpty() && subcommand.word().equals(arguments.get(0))) {
                return subcommand;
            }
        }
        return null;
    }
}
