package dev.twinmark.cli.differential;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.cli.io.AtomicFile;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.Input;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.differential.fuzz.Finding;
import dev.twinmark.differential.fuzz.Results;
import dev.twinmark.differential.report.FindingsFile;
import dev.twinmark.differential.report.HtmlReport;
import dev.twinmark.differential.report.MarkdownReport;
import dev.twinmark.differential.report.Wording;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Where {@code twinmark fuzz} leaves its results. */
final class FindingsFolder {
    private final Path folder;
    private final Path findings;
    private final Path report;
    private final Path toPaste;

    FindingsFolder(Path folder) {
        this.folder = folder;
        this.findings = folder.resolve("findings.json");
        this.report = folder.resolve("report.html");
        this.toPaste = folder.resolve("findings.md");
    }

    /** Fails before the run, rather than after it. */
    void requireWritable() {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new CommandException("--out " + folder + ": is a file, not a folder");
        }
        try {
            Files.createDirectories(folder);
            Files.delete(Files.createTempFile(folder, ".twinmark-", ".tmp"));
        } catch (IOException e) {
            throw CommandException.of("cannot write to " + folder, e);
        }
        for (Path file : List.of(findings, report, toPaste)) {
            if (Files.isDirectory(file) || (Files.exists(file) && !Files.isWritable(file))) {
                throw new CommandException("cannot write " + file + ": it is a folder or is read-only");
            }
        }
    }

    void refuseToReplace(Input known) {
        Path file = known.path();
        try {
            if (file != null && Files.exists(findings) && Files.isSameFile(file, findings)) {
                throw new CommandException("--known " + file + " would be replaced by the new findings alone."
                        + " Copy it elsewhere, or choose another --out.");
            }
        } catch (IOException e) {
            throw CommandException.of(known.name(), e);
        }
    }

    void write(Results results) {
        AtomicFile.write(findings, FindingsFile.write(results).getBytes(UTF_8));
        AtomicFile.write(report, HtmlReport.write(results).getBytes(UTF_8));
        AtomicFile.write(toPaste, MarkdownReport.write(results).getBytes(UTF_8));
    }

    void summarize(Results results, Terminal terminal) {
        PrintWriter out = terminal.out();
        int number = 0;
        for (Results.OfSubject subject : results.subjects()) {
            subject.hints().forEach(terminal::report);
            out.println(Terminal.printable(subject.name()) + ": " + Wording.summary(subject));
            for (Finding finding : subject.findings()) {
                print(++number, finding, out);
            }
            if (!subject.missed().isEmpty()) {
                out.println(Wording.MISSED + " (--strict counts them):");
            }
            for (Finding finding : subject.missed()) {
                print(++number, finding, out);
            }
        }
        out.println("Seed " + results.plan().seed() + ". Wrote " + findings + ", " + toPaste + " and " + report + ".");
        out.flush();
    }

    private static void print(int number, Finding finding, PrintWriter out) {
        out.printf(
                "%4s  %-15s  %-24s  %-28s  %s%s%n",
                number,
                finding.effect().phrase(),
                Wording.verdict(finding.example(), finding.diagnosis().verdict()),
                finding.diagnosis().rule().id(),
                Wording.excerpt(finding.example().markdown()),
                finding.shrinking() == Finding.Shrinking.COMPLETE
                        ? ""
                        : "  (" + finding.shrinking().label() + ")");
        finding.diagnosis().change().ifPresent(change -> {
            String lead = change.isGeneral() ? "      acts as if  " : "      here as if  ";
            out.println(lead
                    + Terminal.printable(change.proposal())
                            .indent(lead.length())
                            .strip());
        });
    }
}
