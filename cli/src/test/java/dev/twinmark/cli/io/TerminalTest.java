package dev.twinmark.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class TerminalTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Terminal terminal = new Terminal(InputStream.nullInputStream(), new FullDisk(), err);

    private static final class FullDisk extends OutputStream {
        @Override
        public void write(int b) throws IOException {
            write(new byte[1], 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            throw new IOException("No space left on device");
        }
    }

    @Test
    void aFailedWriteIsNotSwallowed() {
        terminal.out().print("text");
        assertEquals(
                "standard output: No space left on device",
                assertThrows(CommandException.class, terminal.out()::flush).getMessage());
    }

    @Test
    void aMessageCannotCarryAnEscapeSequence() {
        terminal.report("a\033[2J.md");
        assertEquals("twinmark: a␛[2J.md", err.toString(UTF_8).strip());
    }

    @Test
    void progressOnAScreenIsRewrittenAndErased() {
        assertEquals("\r\033[K3\r\033[K6\r\033[K", progress(true));
    }

    @Test
    void progressInALogIsARareLine() {
        assertEquals("6", progress(false).strip());
    }

    private String progress(boolean onScreen) {
        AtomicLong clock = new AtomicLong();
        try (ProgressLine line = new ProgressLine(terminal, onScreen, clock::get)) {
            for (int second : new int[] {0, 3, 3, 6}) {
                clock.set(Duration.ofSeconds(second).toNanos());
                line.update(Integer.toString(second));
            }
        }
        return err.toString(UTF_8);
    }
}
