package dev.twinmark.cli.authors;

import dev.twinmark.cli.io.Action;
import dev.twinmark.cli.io.AtomicFile;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.DocumentLoop;
import dev.twinmark.cli.io.SourceFile;
import dev.twinmark.cli.io.Spelling;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.cli.options.DialectOptions;
import dev.twinmark.cli.options.EncodingOptions;
import dev.twinmark.lint.Code;
import dev.twinmark.lint.Fixed;
import dev.twinmark.lint.Linter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code twinmark lint PATH...}. */
@Command(
        name = "lint",
        description = {
            "Warn where Markdown will not come out as its author meant.",
            "Each warning is FILE:LINE:COLUMN: code: message, with the source line and what to do about it."
        },
        footer = {
            "%nExamples:",
            "  twinmark lint README.md docs",
            "  twinmark lint --gfm --fix docs",
            "  twinmark lint --fix - < draft.md > fixed.md",
            "%nExit status: 0 if no warning is left, 1 if one is, 2 if a document could not be checked or fixed."
        })
public final class LintCommand implements Action {
    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "Files, folders to search for Markdown files, or - for standard input.")
    private List<String> paths = new ArrayList<>();

    @Option(
            names = "--fix",
            description =
                    "Correct the files where it is evident what was meant. Standard input is written to standard output, and the report to standard error.")
    private boolean fix;

    @Option(names = "--json", description = "Write JSON, for programs.")
    private boolean json;

    @Option(
            names = "--strict",
            description = "Also report disagreements among parsers that a reader would probably not see.")
    private boolean strict;

    @Option(
            names = "--ignore",
            paramLabel = "CODE",
            split = ",",
            completionCandidates = CodeNames.class,
            description = "Neither report nor fix these. Repeat it, or use commas: ${COMPLETION-CANDIDATES}.")
    private List<String> ignored = new ArrayList<>();

    @Mixin
    private DialectOptions dialect = new DialectOptions();

    @Mixin
    private EncodingOptions encoding = new EncodingOptions();

    static final class CodeNames implements Iterable<String> {
        static List<String> all() {
            return Stream.of(Code.values()).map(Code::id).toList();
        }

        @Override
        public Iterator<String> iterator() {
            return all().iterator();
        }
    }

    @Override
    public int run(Terminal terminal) {
        Linter linter = linter();
        boolean filter = fix && paths.contains("-");
        if (filter && paths.size() > 1) {
            throw new CommandException(
                    "--fix takes either - or files: the fixed standard input goes to standard output");
        }
        LintReport report = new LintReport(json);
        DocumentLoop.Summary summary = DocumentLoop.run(paths, encoding.decoding(), terminal, (file, out) -> {
            if (fix) {
                fix(linter, file, terminal, report, filter ? terminal.err() : out);
            } else {
                String text = file.text();
                report.warnings(file.name(), text, linter.lint(text), out);
            }
        });
        if (json) {
            (filter ? terminal.err() : terminal.out()).println(report.toJson(summary));
        } else if (!report.isEmpty() || terminal.errIsInteractive()) {
            terminal.out().flush();
            terminal.err().println(report.conclusion(summary));
        }
        return summary.status(report.hasWarnings());
    }

    private Linter linter() {
        Linter linter = Linter.of(dialect.model());
        for (String name : ignored) {
            linter = linter.ignoring(Stream.of(Code.values())
                    .filter(code -> code.id().equals(name.strip()))
                    .findFirst()
                    .orElseThrow(() -> new CommandException(Spelling.unknown("code", name, CodeNames.all()))));
        }
        return strict ? linter.strict() : linter;
    }

    private static void fix(Linter linter, SourceFile file, Terminal terminal, LintReport report, PrintWriter out) {
        String text = file.text();
        Fixed result = linter.fix(text);
        try {
            save(file, result, terminal);
        } catch (CommandException e) {
            report.warnings(file.name(), text, linter.lint(text), out);
            throw e;
        }
        report.fixes(file.name(), result.fixed(), out);
        report.warnings(file.name(), result.text(), result.remaining(), out);
    }

    private static void save(SourceFile file, Fixed result, Terminal terminal) {
        Path path = file.input().path();
        try {
            if (path == null) {
                terminal.outBytes().write(file.encode(result.text()));
            } else if (!result.fixed().isEmpty()) {
                requireWritable(file.name(), path);
                AtomicFile.write(path, FixedBytes.of(file, path, result.text()));
            }
        } catch (IOException e) {
            throw CommandException.of(file.name(), e);
        }
    }

    private static void requireWritable(String name, Path path) {
        if (!Files.isRegularFile(path)) {
            throw new CommandException(
                    name + ": not fixed, because it is no regular file. Pipe it into: twinmark lint --fix -");
        } else if (!Files.isWritable(path)) {
            throw new CommandException(name + ": not fixed, because it is read-only");
        }
    }
}
