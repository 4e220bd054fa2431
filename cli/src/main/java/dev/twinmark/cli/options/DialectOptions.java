package dev.twinmark.cli.options;

import dev.twinmark.Extension;
import dev.twinmark.Markdown;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.Spelling;
import dev.twinmark.model.options.Options;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags that choose the language, and what they mean to each parser. An unknown name is a usage error. */
public final class DialectOptions {
    /** The extensions of {@code --github}, named here so that the fast parser starts without the model. */
    public static final List<String> GITHUB = List.of(
            "table",
            "strikethrough",
            "tasklist",
            "autolink",
            "tagfilter",
            "footnotes",
            "alerts",
            "math",
            "front-matter");

    @Option(names = "--gfm", description = "GitHub Flavored Markdown: the first five extensions below.")
    boolean gfm;

    @Option(
            names = "--github",
            description =
                    "What a README on GitHub may use: --gfm, footnotes, alerts, math, front matter and heading ids.")
    boolean github;

    @Option(
            names = {"-e", "--extension"},
            paramLabel = "NAME",
            completionCandidates = ExtensionNames.class,
            description = "Switch an extension on. Repeat it, or use commas: ${COMPLETION-CANDIDATES}.")
    List<String> extensions = new ArrayList<>();

    @Option(names = "--strikethrough-double-tilde", description = "The same as -e double-tilde.")
    boolean doubleTilde;

    @Option(names = "--smart", description = "Use curly quotes, dashes and ellipses.")
    boolean smart;

    @Option(
            names = "--reading",
            paramLabel = "NAME=VALUE",
            completionCandidates = ReadingSettings.class,
            description = {
                "Read a disputed rule another way. Repeatable; the first value of each is CommonMark's.",
                "  setext-lines=paragraph|single|last",
                "  setext-precedence=blocks|in-item|numbered|any",
                "  underline-min=1|2|...",
                "  break-interrupts=yes|no",
                "  definition-title=paragraph|absorb|absorb-blank",
                "  title-backslash=literal|dropped"
            })
    List<String> readings = new ArrayList<>();

    static final class ExtensionNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return extensionNames().iterator();
        }
    }

    static final class ReadingSettings implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return ReadingSwitch.ALL.stream()
                    .flatMap(reading -> reading.settings().stream())
                    .iterator();
        }
    }

    /**
     * The options that these words stand for: readings as {@code NAME=VALUE}, extensions' names, {@code smart}
     * and {@code github}.
     */
    public static DialectOptions of(List<String> settings) {
        DialectOptions options = new DialectOptions();
        for (String setting : settings) {
            if (setting.equals("smart")) {
                options.smart = true;
            } else if (setting.equals("github")) {
                options.github = true;
            } else {
                (setting.contains("=") ? options.readings : options.extensions).add(setting);
            }
        }
        return options;
    }

    public static List<String> extensionNames() {
        List<String> names = new ArrayList<>();
        for (Extension extension : Extension.values()) {
            names.add(extension.id());
        }
        return names;
    }

    /** Whether the language itself gives headings their ids. */
    public boolean hasHeadingIds() {
        return github;
    }

    public boolean hasReadings() {
        return !readings.isEmpty();
    }

    /** A builder of the fast parser for this language. */
    public Markdown.Builder fast() {
        Markdown.Builder builder = Markdown.builder().smart(smart).headingIds(github);
        if (gfm) {
            builder.gfm();
        }
        for (String name : chosenExtensions()) {
            builder.extensions(Extension.named(name));
        }
        for (String reading : readings) {
            try {
                builder.reading(reading);
            } catch (IllegalArgumentException e) {
                throw badReading(reading, e);
            }
        }
        return builder;
    }

    /** The model's options for this language. Their {@code settings()} are the words that {@link #of} takes. */
    public Options model() {
        Options options = (gfm ? Options.GFM : Options.COMMONMARK).withSmart(smart);
        for (String name : chosenExtensions()) {
            options = options.withExtension(name);
        }
        for (String reading : readings) {
            try {
                options = options.withReading(reading);
            } catch (IllegalArgumentException e) {
                throw badReading(reading, e);
            }
        }
        return options;
    }

    private List<String> chosenExtensions() {
        List<String> chosen = new ArrayList<>();
        if (github) {
            chosen.addAll(GITHUB);
        }
        if (doubleTilde) {
            chosen.add(Extension.DOUBLE_TILDE.id());
        }
        for (String argument : extensions) {
            for (String name : argument.split(",", -1)) {
                if (!extensionNames().contains(name.strip())) {
                    throw new CommandException(Spelling.unknown("extension", name, extensionNames()));
                }
                chosen.add(name.strip());
            }
        }
        return chosen;
    }

    private static CommandException badReading(String reading, IllegalArgumentException cause) {
        return new CommandException("--reading " + reading + ": " + cause.getMessage(), cause);
    }
}
