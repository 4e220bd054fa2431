package dev.twinmark.differential.subject;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** How a command is started. */
final class ShellWords {
    /** Words to which a shell would do nothing but split them at the spaces. */
    private static final Pattern PLAIN = Pattern.compile("[\\w./][\\w./+-]*+( [\\w./+=:,@ -]*+)?");

    private ShellWords() {}

    /** The arguments that run the command. A plain one goes without the shell, which can take longer than the parser. */
    static List<String> of(String command) {
        List<String> words = List.of(command.strip().split(" +", -1));
        boolean plain =
                PLAIN.matcher(command).matches() && program(words.get(0)).isPresent();
        return plain ? words : List.of("sh", "-c", command);
    }

    /** The file that a shell would run for this name. */
    static Optional<File> program(String name) {
        String directories = name.contains("/") ? "" : System.getenv().getOrDefault("PATH", "");
        return Arrays.stream(directories.split(File.pathSeparator, -1))
                .map(directory -> directory.isEmpty() ? new File(name) : new File(directory, name))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst();
    }
}
