package dev.twinmark.cli.differential;

import dev.twinmark.cli.io.CommandException;
import dev.twinmark.differential.html.Comparison;
import dev.twinmark.differential.subject.Subject;
import dev.twinmark.differential.subject.SubjectUnavailableException;
import dev.twinmark.differential.subject.Subjects;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name other parsers and say how to compare with them; a picocli mixin. */
public final class SubjectOptions {
    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(5);

    @Option(
            names = "--against",
            paramLabel = "COMMAND",
            description = "A shell command that reads Markdown and writes HTML, started for each document. Repeatable.")
    private List<String> commands = new ArrayList<>();

    @Option(
            names = "--against-batch",
            paramLabel = "COMMAND",
            description = "A long-lived shell command that speaks the JSON lines of 'twinmark batch'. Repeatable.")
    private List<String> batchCommands = new ArrayList<>();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = Seconds.class,
            description = "How long a parser may take over one document before it counts as hanging. Default: 5.")
    private @Nullable Duration timeout;

    @Option(names = "--exact", description = "Compare bytes. By default, spelling that cannot matter is ignored.")
    private boolean exact;

    public boolean isEmpty() {
        return commands.isEmpty() && batchCommands.isEmpty();
    }

    /** The subjects, none of them started yet. The caller closes them. */
    public Subjects open() {
        return new Subjects(Stream.concat(
                        commands.stream().distinct().map(Subject::command),
                        batchCommands.stream().distinct().map(Subject::batch))
                .toList());
    }

    /** Lets a command that needs subjects work with them, and closes them. */
    int withSubjects(Work work) throws IOException, InterruptedException {
        if (isEmpty()) {
            throw new CommandException("name a parser with --against 'COMMAND' or --against-batch 'COMMAND',"
                    + " as in --against 'cmark --unsafe'");
        }
        try (Subjects subjects = open()) {
            return work.run(subjects);
        } catch (SubjectUnavailableException e) {
            throw new CommandException(String.valueOf(e.getMessage()), e);
        }
    }

    /** Returns an exit status. */
    interface Work {
        int run(Subjects subjects) throws IOException, InterruptedException;
    }

    public Duration timeout() {
        return givenTimeout().orElse(DEFAULT_TIMEOUT);
    }

    Optional<Duration> givenTimeout() {
        return Optional.ofNullable(timeout);
    }

    public Comparison comparison() {
        return exact ? Comparison.EXACT : Comparison.NORMALIZED;
    }
}
