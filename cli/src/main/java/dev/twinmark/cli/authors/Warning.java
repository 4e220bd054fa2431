package dev.twinmark.cli.authors;

import dev.twinmark.cli.io.Input;
import dev.twinmark.explain.Advice;
import dev.twinmark.explain.Edit;
import dev.twinmark.explain.Location;
import dev.twinmark.explain.internal.Source;
import dev.twinmark.lint.Finding;
import dev.twinmark.model.tree.Span;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A finding in a file, and its forms for other programs. */
record Warning(Input file, Finding finding, List<Location> placesOfFix) {
    static Warning of(Input file, Source source, Finding finding) {
        List<Edit> edits = finding.fix().map(Advice::edits).orElse(List.of());
        return new Warning(
                file,
                finding,
                edits.stream()
                        .map(edit -> source.locate(new Span(edit.start(), edit.end())))
                        .toList());
    }

    /** The path from the working directory if the file is below it, as a patch and a code host want it. */
    static String portableName(Input file) {
        Path path = file.path();
        if (path == null) {
            return "stdin";
        }
        Path here = Path.of("").toAbsolutePath();
        Path whole = path.toAbsolutePath().normalize();
        return (whole.startsWith(here) ? here.relativize(whole) : whole)
                .toString()
                .replace(File.separatorChar, '/');
    }

    /** The message, and then each piece of advice on a line of its own. */
    String text() {
        return Stream.concat(Stream.of(finding.message()), advice()).collect(Collectors.joining("\n"));
    }

    Stream<String> advice() {
        return Stream.concat(
                finding.fix().stream().map(fix -> fix.description() + " --fix does this."),
                finding.suggestions().stream().map(Advice::description));
    }

    /** A workflow command of GitHub Actions, which takes columns only for a place on one line. */
    String toGitHub() {
        Location at = finding.location();
        String columns = at.line() == at.endLine()
                ? ",col=" + at.column() + ",endColumn=" + Math.max(at.column(), at.endColumn() - 1)
                : "";
        String name = escaped(portableName(file)).replace(":", "%3A").replace(",", "%2C");
        return "::warning file=" + name + ",line=" + at.line() + ",endLine=" + at.endLine() + columns + ",title="
                + finding.code().id() + "::" + escaped(text());
    }

    private static String escaped(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }
}
