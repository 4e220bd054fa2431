package dev.twinmark.cli.options;

import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.Input;
import dev.twinmark.cli.io.Spelling;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.model.options.Options;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** All the arguments of rendering and of {@code batch}. Values are checked when they are used, however they were set. */
public final class RenderOptions {
    private static final List<String> PARSERS = List.of("fast", "model");

    @Parameters(paramLabel = "FILE", description = "The input. With no file, or for -, standard input is read.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = {"-t", "--to"},
            paramLabel = "FORMAT",
            completionCandidates = Format.Names.class,
            description = "html (the default), xml, commonmark, json (mdast) or text.")
    private String format = "html";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file, which is replaced only once all of it is ready.")
    private String output = "-";

    @Option(
            names = "--parser",
            paramLabel = "NAME",
            completionCandidates = Parsers.class,
            description = "fast (the default), or model, the executable specification, which --proposal selects.")
    private @Nullable String parser;

    @Mixin
    private DialectOptions dialect = new DialectOptions();

    @Mixin
    private ProposalOptions proposals = new ProposalOptions();

    @Mixin
    private OutputOptions writing = new OutputOptions();

    @Mixin
    private EncodingOptions encoding = new EncodingOptions();

    @Mixin
    private LimitOptions limits = new LimitOptions();

    static final class Parsers implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return PARSERS.iterator();
        }
    }

    /** Reads files and the common flags without picocli. Returns null if there is anything else, right or wrong. */
    public static @Nullable RenderOptions ofCommonFlags(List<String> arguments) {
        RenderOptions options = new RenderOptions();
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            if (isOperand(argument)) {
                options.files.add(argument);
            } else if (!options.setSwitch(argument) && !options.setValue(argument, rest)) {
                return null;
            }
        }
        return !arguments.isEmpty() && arguments.get(0).equals("help") ? null : options;
    }

    private static boolean isOperand(String argument) {
        return argument.equals("-") || !argument.startsWith("-");
    }

    private boolean setSwitch(String flag) {
        switch (flag) {
            case "--gfm" -> dialect.gfm = true;
            case "--github" -> dialect.github = true;
            case "--smart" -> dialect.smart = true;
            case "--unsafe" -> writing.unsafe = true;
            case "--safe" -> writing.safe = true;
            case "--sanitize" -> writing.sanitize = true;
            case "--sourcepos" -> writing.sourcepos = true;
            case "--hardbreaks" -> writing.hardBreaks = true;
            case "--nobreaks" -> writing.noBreaks = true;
            case "--heading-ids" -> writing.headingIds = true;
            case "--validate-utf8" -> encoding.replaceInvalid = true;
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean setValue(String argument, Iterator<String> rest) {
        int equals = argument.indexOf('=');
        if (equals < 0 && !rest.hasNext()) {
            return false;
        }
        String value = equals < 0 ? rest.next() : argument.substring(equals + 1);
        switch (equals < 0 ? argument : argument.substring(0, equals)) {
            case "-t", "--to" -> format = value;
            case "-o", "--output" -> output = value;
            case "-e", "--extension" -> dialect.extensions.add(value);
            case "--reading" -> dialect.readings.add(value);
            case "--parser" -> parser = value;
            case "--encoding" -> encoding.encoding = value;
            default -> {
                return false;
            }
        }
        return isOperand(value);
    }

    /** The operands as they were given. */
    public List<String> files() {
        return files;
    }

    /** At least one input. */
    public List<Input> inputs() {
        List<Input> inputs = new ArrayList<>();
        for (String file : files) {
            inputs.add(Input.of(file));
        }
        return inputs.isEmpty() ? List.of(Input.STANDARD) : inputs;
    }

    /** Null for standard output. */
    public @Nullable Path output() {
        return output.equals("-") ? null : Input.toPath(output);
    }

    public Format format() {
        return Format.named(format);
    }

    public boolean useModel() {
        if (parser == null) {
            return proposals.any();
        }
        if (!PARSERS.contains(parser)) {
            throw new CommandException(Spelling.unknown("parser", parser, PARSERS));
        }
        if (parser.equals("fast") && proposals.any()) {
            throw new CommandException(
                    "--proposal cannot go with --parser fast: a proposal changes the model's grammar,"
                            + " and the fast parser is code that has no grammar to change. Leave out --parser.");
        }
        return parser.equals("model");
    }

    /** The model's language, with the proposals read and checked. */
    public Options model(Terminal terminal) {
        return proposals.over(dialect, terminal);
    }

    public DialectOptions dialect() {
        return dialect;
    }

    public OutputOptions writing() {
        return writing;
    }

    public EncodingOptions encoding() {
        return encoding;
    }

    public LimitOptions limits() {
        return limits;
    }
}
