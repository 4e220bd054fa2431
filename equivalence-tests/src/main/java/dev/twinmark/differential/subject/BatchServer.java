package dev.twinmark.differential.subject;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;

/** Makes a JVM parser a command for {@code --against-batch}. */
public final class BatchServer {
    private BatchServer() {}

    /** Answers the lines of standard input on standard output, until the input ends. */
    public static void serve(MarkdownParser parser) throws IOException {
        serve(parser, System.in, System.out);
    }

    static void serve(MarkdownParser parser, InputStream in, OutputStream out) throws IOException {
        BufferedReader requests = new BufferedReader(new InputStreamReader(in, UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            String markdown = BatchLines.read(line).get(BatchLines.MARKDOWN);
            Outcome outcome = markdown == null
                    ? Output.garbage("a line that is not {\"markdown\": \"...\"}", line)
                    : JvmSubject.call(parser, markdown);
            String member = outcome instanceof Outcome.Html ? BatchLines.OUTPUT : BatchLines.ERROR;
            out.write(BatchLines.write(member, outcome.text()).getBytes(UTF_8));
            out.flush();
        }
    }
}
