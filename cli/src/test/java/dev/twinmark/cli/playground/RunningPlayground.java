package dev.twinmark.cli.playground;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.twinmark.cli.Main;
import dev.twinmark.cli.io.Terminal;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.URI;
import java.util.stream.Stream;

/** The command, running on a free port of loopback on a thread of the test's JVM. */
final class RunningPlayground {
    private final Thread thread;
    private final URI address;

    RunningPlayground(String... flags) throws IOException {
        var printed = new PipedInputStream();
        var out = new PipedOutputStream(printed);
        var err = new ByteArrayOutputStream();
        String[] arguments = Stream.concat(Stream.of("playground", "--port", "0"), Stream.of(flags))
                .toArray(String[]::new);
        thread = new Thread(() -> {
            try (out) {
                Main.run(new Terminal(InputStream.nullInputStream(), out, err), arguments);
            } catch (IOException e) {
                throw new AssertionError(e);
            }
        });
        thread.start();
        String line = new BufferedReader(new InputStreamReader(printed, UTF_8)).readLine();
        assertNotNull(line, () -> err.toString(UTF_8));
        address = URI.create(line);
    }

    URI address() {
        return address;
    }

    void stop() throws InterruptedException {
        thread.interrupt();
        thread.join();
    }
}
