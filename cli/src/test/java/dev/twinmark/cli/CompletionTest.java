package dev.twinmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
    private static final String PRESS_TAB = """
            source ./script
            COMP_LINE=$1 COMP_POINT=${#1} COMP_WORDBREAKS=' =:'
            read -ra COMP_WORDS <<< "${1//=/ = }x"
            COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
            _twinmark
            echo "${COMPREPLY[*]}"
            """;

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeScript() throws IOException {
        Files.writeString(
                folder.resolve("script"), Cli.run("completion", "bash").ok());
        Files.writeString(folder.resolve("very.md"), "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            twinmark ver                            | verify very.md
            twinmark --uns                          | --unsafe
            'twinmark --parser '                    | fast model
            twinmark --to=x                         | xml
            twinmark batch -e ta                    | table tasklist tagfilter
            twinmark verify --reading setext-lines= | paragraph single last
            twinmark --reading=break-interrupts=n   | no
            twinmark verify --uns                   | ''
            twinmark rules --rul                    | --rulings
            twinmark completion f                   | fish
            """)
    void bashCompletesCommandsFlagsAndValues(String line, String replies) throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
        Process bash = new ProcessBuilder("/bin/bash", "-c", PRESS_TAB, "bash", line)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertEquals(replies + "\n", new String(bash.getInputStream().readAllBytes(), UTF_8));
    }

    @Test
    void theOtherShellsGetTheSameValues() {
        assertTrue(Cli.run("completion", "zsh").ok().contains(":value:(fast model)'"));
        assertTrue(Cli.run("completion", "fish").ok().contains("-l parser -x -a 'fast model'"));
    }
}
