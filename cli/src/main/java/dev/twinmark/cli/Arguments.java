package dev.twinmark.cli;

import dev.twinmark.cli.io.Action;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.ExitStatus;
import dev.twinmark.cli.io.Input;
import dev.twinmark.cli.io.Spelling;
import dev.twinmark.cli.io.Version;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line with picocli, which is shown only the one command that is asked for. */
public final class Arguments {
    private static final int HELP_WIDTH = 100;

    private Arguments() {}

    static Action parse(List<String> arguments) {
        if (!arguments.isEmpty() && arguments.get(0).equals("help")) {
            return help(arguments.subList(1, arguments.size()));
        }
        Subcommand subcommand = Subcommand.namedFirst(arguments);
        CommandLine command = commandFor(subcommand);
        try {
            List<String> rest = arguments.subList(subcommand == null ? 0 : 1, arguments.size());
            command.parseArgs(rest.toArray(String[]::new));
        } catch (ParameterException e) {
            if (subcommand == null && !arguments.get(0).startsWith("-")) {
                RenderCommand.refuseMistypedCommand(Input.of(arguments.get(0)));
            }
            throw new CommandException(describe(e), e);
        }
        Action action = command.getCommand();
        if (action instanceof RenderCommand render && !arguments.contains("--")) {
            Subcommand afterFlags = Subcommand.namedFirst(render.files());
            if (afterFlags != null) {
                return parse(movedToFront(afterFlags.word(), arguments));
            }
        }
        if (command.isUsageHelpRequested()) {
            return usage(subcommand);
        }
        if (command.isVersionHelpRequested()) {
            return print("twinmark " + Version.number() + " (CommonMark " + Version.SPECIFICATION + ")\n");
        }
        return action;
    }

    /** The command with all its subcommands, for help and completion. */
    public static CommandLine everything() {
        CommandLine root = commandFor(null);
        for (Subcommand subcommand : Subcommand.values()) {
            root.addSubcommand(subcommand.word(), commandFor(subcommand).setCommandName(subcommand.word()));
        }
        return root;
    }

    private static CommandLine commandFor(@Nullable Subcommand subcommand) {
        CommandLine command = new CommandLine(subcommand == null ? RenderCommand.class : subcommand.type())
                .setCommandName(subcommand == null ? "twinmark" : "twinmark " + subcommand.word())
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(28);
        CommandSpec spec = command.getCommandSpec();
        if (spec.findOption("--help") == null) {
            spec.mixinStandardHelpOptions(true);
        }
        spec.usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .descriptionHeading("%n")
                .parameterListHeading("%n")
                .optionListHeading("%n")
                .commandListHeading("%nCommands (each has its own --help):%n");
        return command;
    }

    private static List<String> movedToFront(String word, List<String> arguments) {
        List<String> moved = new ArrayList<>(arguments);
        moved.remove(word);
        moved.add(0, word);
        return moved;
    }

    private static Action help(List<String> topic) {
        Subcommand subcommand = Subcommand.namedFirst(topic);
        if (subcommand == null && !topic.isEmpty()) {
            throw new CommandException(Spelling.unknown("command", topic.get(0), Subcommand.words()));
        }
        return usage(subcommand);
    }

    private static Action usage(@Nullable Subcommand subcommand) {
        return print((subcommand == null ? everything() : commandFor(subcommand)).getUsageMessage(Ansi.OFF));
    }

    private static Action print(String text) {
        return terminal -> {
            terminal.out().print(text);
            return ExitStatus.OK;
        };
    }

    private static String describe(ParameterException failure) {
        CommandSpec spec = failure.getCommandLine().getCommandSpec();
        String guess = "";
        if (failure instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            String flag = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
            List<String> longFlags = spec.optionsMap().keySet().stream()
                    .filter(name -> name.startsWith("--"))
                    .toList();
            guess = Spelling.nearest(flag, longFlags)
                    .map(name -> " Did you mean " + name + "?")
                    .orElse("");
        }
        String message = String.valueOf(failure.getMessage()).replaceFirst("\\.$", "");
        return message + "." + guess + "\nSee '" + spec.qualifiedName() + " --help'.";
    }
}
