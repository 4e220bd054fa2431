package dev.twinmark.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes completion scripts from the commands' own declarations. Where there is no list of values, files complete. */
final class CompletionScripts {
    /** Bash splits words at "=", so the words are taken from the line, and what precedes a "=" is cut from replies. */
    private static final String BASH = """
            _twinmark() {
                local line=${COMP_LINE:0:COMP_POINT} command='' flag='' choices='' files='' word
                local current=${line##*[[:space:]]}
                line=${line%%"$current"}
                local previous=${line%%"${line##*[![:space:]]}"}
                previous=${previous##*[[:space:]]}
                for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
                    case $word in %s) command=$word; break ;; esac
                done
                case $current in --*=*) previous=${current%%%%=*} flag=$previous= ;; esac
                case $command:$previous:$current in
            %s    esac
                COMPREPLY=($(compgen -P "$flag" -W "$choices" -- "${current#"$flag"}"))
                if [[ $COMP_WORDBREAKS == *=* ]]; then
                    COMPREPLY=("${COMPREPLY[@]#"${current%%"${current##*=}"}"}")
                fi
                if [[ -n $files ]]; then
                    compopt -o filenames 2>/dev/null
                    while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen -f -- "$current")
                fi
            }
            complete -o default -F _twinmark twinmark
            """;

    private final CommandSpec root;

    CompletionScripts(CommandSpec root) {
        this.root = root;
    }

    String bash() {
        StringBuilder cases = new StringBuilder();
        for (CommandSpec command : commands()) {
            String name = command == root ? "" : command.name();
            for (OptionSpec option : options(command)) {
                if (takesValue(option)) {
                    String patterns = Stream.of(option.names())
                            .map(flag -> name + ":" + flag + ":*")
                            .collect(joining(" | "));
                    cases.append(bashCase(patterns, values(option), ""));
                }
            }
            List<String> flags = options(command).stream()
                    .flatMap(option -> Stream.of(option.names()))
                    .toList();
            cases.append(bashCase(name + ":*:-*", flags, ""));
            cases.append(bashCase(name + ":*", operands(command), command == root ? " files=yes" : ""));
        }
        return BASH.formatted(String.join(" | ", root.subcommands().keySet()), cases);
    }

    private static String bashCase(String patterns, List<String> choices, String more) {
        return "        " + patterns + ") choices='" + String.join(" ", choices) + "'" + more + " ;;\n";
    }

    String zsh() {
        StringBuilder cases = new StringBuilder();
        for (CommandSpec command : commands().subList(1, commands().size())) {
            String operands = operands(command).isEmpty() ? "_files" : zshList(operands(command));
            cases.append("        " + command.name() + ")\n            shift words; ((CURRENT--))\n")
                    .append(zshArguments(command, operands));
        }
        cases.append("        *)\n")
                .append(zshArguments(root, "{_files; compadd " + String.join(" ", operands(root)) + "}"));
        return """
                #compdef twinmark
                _twinmark() {
                    local command
                    ((CURRENT > 2)) && command=$words[2]
                    case $command in
                %s    esac
                }
                (($+functions[compdef])) || { autoload -Uz compinit && compinit }
                compdef _twinmark twinmark
                """.formatted(cases);
    }

    private static String zshArguments(CommandSpec command, String operands) {
        List<String> specs = new ArrayList<>();
        for (OptionSpec option : options(command)) {
            String value = ":value:" + (values(option).isEmpty() ? "_files" : zshList(values(option)));
            String help = "[" + summary(option.description()).replaceAll("[\\[\\]:\\\\]", "\\\\$0") + "]";
            for (String flag : option.names()) {
                String joiner = flag.startsWith("--") ? "=" : "+";
                specs.add((option.isMultiValue() ? "*" : "")
                        + flag
                        + (takesValue(option) ? joiner + help + value : help));
            }
        }
        specs.add("*:argument:" + operands);
        return specs.stream()
                .map(spec -> "'" + spec.replace("'", "'\\''") + "'")
                .collect(joining(" \\\n                ", "            _arguments ", " ;;\n"));
    }

    private static String zshList(List<String> values) {
        return "(" + String.join(" ", values) + ")";
    }

    String fish() {
        StringBuilder script = new StringBuilder();
        String atRoot = "not __fish_seen_subcommand_from " + String.join(" ", operands(root));
        for (CommandSpec command : commands()) {
            String condition = command == root ? atRoot : "__fish_seen_subcommand_from " + command.name();
            String start = "complete -c twinmark -n '" + condition + "'";
            if (command != root) {
                script.append("complete -c twinmark -n '" + atRoot + "' -a " + command.name())
                        .append(fishHelp(command.usageMessage().description()));
                if (!operands(command).isEmpty()) {
                    script.append(start + " -f -a '" + String.join(" ", operands(command)) + "'\n");
                }
            }
            for (OptionSpec option : options(command)) {
                script.append(start);
                for (String flag : option.names()) {
                    script.append(flag.startsWith("--") ? " -l " + flag.substring(2) : " -s " + flag.substring(1));
                }
                if (takesValue(option)) {
                    script.append(
                            values(option).isEmpty() ? " -r" : " -x -a '" + String.join(" ", values(option)) + "'");
                }
                script.append(fishHelp(option.description()));
            }
        }
        return script.toString();
    }

    private static String fishHelp(String[] description) {
        return " -d '" + summary(description).replaceAll("['\\\\]", "\\\\$0") + "'\n";
    }

    /** The root, and then its subcommands. */
    private List<CommandSpec> commands() {
        return Stream.concat(
                        Stream.of(root), root.subcommands().values().stream().map(CommandLine::getCommandSpec))
                .toList();
    }

    private static List<OptionSpec> options(CommandSpec command) {
        return command.options().stream().filter(option -> !option.hidden()).toList();
    }

    private static boolean takesValue(OptionSpec option) {
        return option.arity().min() > 0;
    }

    private static List<String> operands(CommandSpec command) {
        List<String> operands = new ArrayList<>(command.subcommands().keySet());
        command.positionalParameters().forEach(parameter -> operands.addAll(values(parameter)));
        return operands;
    }

    private static List<String> values(ArgSpec argument) {
        List<String> values = new ArrayList<>();
        if (argument.completionCandidates() != null) {
            argument.completionCandidates().forEach(values::add);
        }
        if (argument.typeInfo().isEnum()) {
            values.replaceAll(value -> value.toLowerCase(Locale.ROOT));
        }
        return values;
    }

    /** The first sentence. */
    private static String summary(String[] description) {
        return String.join(" ", description).replaceFirst("(?s)\\.(\\s.*)?$", "");
    }
}
