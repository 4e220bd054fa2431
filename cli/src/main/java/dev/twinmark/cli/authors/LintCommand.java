package dev.twinmark.cli.authors;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.cli.io.Action;
import dev.twinmark.cli.io.AtomicFile;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.DocumentLoop;
import dev.twinmark.cli.io.Input;
import dev.twinmark.cli.io.MarkdownFiles;
import dev.twinmark.cli.io.SourceFile;
import dev.twinmark.cli.io.Spelling;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.cli.options.DialectOptions;
import dev.twinmark.cli.options.EncodingOptions;
import dev.twinmark.explain.internal.Words;
import dev.twinmark.lint.Code;
import dev.twinmark.lint.Finding;
import dev.twinmark.lint.Fixed;
import dev.twinmark.lint.Linter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
            "  twinmark lint --fix --diff .",
            "  twinmark lint --format sarif . > lint.sarif",
            "  twinmark lint --fix - < draft.md > fixed.md",
            "%nIn a document, <!-- twinmark-disable-next-line CODE --> switches a code off; so do -line and -file.",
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

    @Option(
            names = "--diff",
            description =
                    "With --fix: change no file, and write the fixes as a patch. The report goes to standard error.")
    private boolean diff;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            completionCandidates = FormatNames.class,
            description =
                    "The form of the report: ${COMPLETION-CANDIDATES}. github is for annotations in GitHub Actions. Default: text.")
    private @Nullable String format;

    @Option(names = "--json", description = "The same as --format json.")
    private boolean json;

    @Option(names = "--no-gitignore", description = "Also search the files and folders that git ignores.")
    private boolean noGitignore;

    @Option(
            names = "--strict",
            description =
                    "Also report what is often meant, and disagreements among parsers that a reader would probably not see.")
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

    static final class FormatNames implements Iterable<String> {
        static List<String> all() {
            return Stream.of(LintReport.Format.values()).map(Words::of).toList();
        }

        @Override
        public Iterator<String> iterator() {
            return all().iterator();
        }
    }

    @Override
    public int run(Terminal terminal) {
        Linter linter = linter();
        LintReport report = new LintReport(format());
        boolean filter = fix && !diff && paths.contains("-");
        if (diff && !fix) {
            throw new CommandException(
                    "--diff shows what --fix would do, so give both: twinmark lint --fix --diff PATH");
        } else if (filter && paths.size() > 1) {
            throw new CommandException(
                    "--fix takes either - or files: the fixed standard input goes to standard output");
        }
        List<Input> inputs = noGitignore ? MarkdownFiles.find(paths) : MarkdownFiles.findUnignored(paths, terminal);
        PrintWriter out = filter || diff ? terminal.err() : terminal.out();
        DocumentLoop.Summary summary = DocumentLoop.runOnAllCores(
                inputs,
                encoding.decoding(),
                terminal,
                out,
                file -> fix && !diff ? fix(linter, file, terminal, report) : check(linter, file, terminal, report));
        report.conclude(summary, out, terminal);
        return summary.status(report.hasWarnings());
    }

    private LintReport.Format format() {
        String name = Objects.requireNonNullElse(format, json ? "json" : "text");
        if (!FormatNames.all().contains(name)) {
            throw new CommandException(Spelling.unknown("format", name, FormatNames.all()));
        } else if (json && !name.equals("json")) {
            throw new CommandException("--json and --format " + name + " ask for two forms of the report: give one");
        }
        return LintReport.Format.valueOf(name.toUpperCase(Locale.ROOT));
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

    private Consumer<PrintWriter> check(Linter linter, SourceFile file, Terminal terminal, LintReport report) {
        String text = file.text();
        List<Finding> findings = linter.lint(text);
        boolean patches =
                diff && findings.stream().anyMatch(finding -> finding.fix().isPresent());
        String fixed = patches ? linter.fix(text).text() : text;
        return out -> {
            report.warnings(file.input(), text, findings, out);
            if (patches) {
                byte[] patch =
                        UnifiedDiff.of(Warning.portableName(file.input()), file.bytes(), FixedBytes.of(file, fixed));
                write(
                        terminal.outIsInteractive()
                                ? Terminal.printable(new String(patch, UTF_8)).getBytes(UTF_8)
                                : patch,
                        terminal);
            }
        };
    }

    private static Consumer<PrintWriter> fix(Linter linter, SourceFile file, Terminal terminal, LintReport report) {
        String text = file.text();
        Fixed result = linter.fix(text);
        return out -> {
            try {
                save(file, result, terminal);
            } catch (CommandException e) {
                report.warnings(file.input(), text, linter.lint(text), out);
                throw e;
            }
            report.fixes(file.input(), result.fixed(), out);
            report.warnings(file.input(), result.text(), result.remaining(), out);
        };
    }

    private static void save(SourceFile file, Fixed result, Terminal terminal) {
        Path path = file.input().path();
        if (path == null) {
            write(FixedBytes.of(file, result.text()), terminal);
        } else if (!result.fixed().isEmpty()) {
            requireWritable(file.name(), path);
            try {
                byte[] fixed = FixedBytes.of(file, result.text());
                byte[] now = Files.readAllBytes(path);
                // Through a hard link, this very fix may have been made already.
                if (!Arrays.equals(now, file.bytes()) && !Arrays.equals(now, fixed)) {
                    throw new CommandException(
                            file.name() + ": not fixed, because it changed while it was being checked");
                }
                AtomicFile.write(path, fixed);
            } catch (IOException e) {
                throw CommandException.of(file.name(), e);
            }
        }
    }

    private static void write(byte[] bytes, Terminal terminal) {
        try {
            terminal.outBytes().write(bytes);
        } catch (IOException e) {
            throw CommandException.of("standard output", e);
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
