package dev.twinmark.benchmarks.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.benchmarks.Child;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The system's md4c, timed in a process of its own by {@code md4c-harness.c}. */
final class Md4c {
    private static final String SOURCE = "md4c-harness.c";

    /** Nothing is compiled at run time, so only caches need warming. */
    private static final int WARM_UP_MILLIS = 300;

    private final Path folder;
    private final String compiler;

    Md4c(Path folder, String compiler) {
        this.folder = folder;
        this.compiler = compiler;
    }

    Sample run(List<String> documents, int measureMillis) throws Unavailable, IOException, InterruptedException {
        String line = harness(documents, WARM_UP_MILLIS, measureMillis);
        return new Sample(Double.parseDouble(line.substring(0, line.indexOf(' '))), Double.NaN);
    }

    long htmlSize(List<String> documents) throws Unavailable, IOException, InterruptedException {
        String line = harness(documents, 0, 0);
        return Long.parseLong(line.substring(line.indexOf(' ') + 1));
    }

    private String harness(List<String> documents, int warmUpMillis, int measureMillis)
            throws Unavailable, IOException, InterruptedException {
        Path input = folder.resolve("documents");
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(input))) {
            for (String document : documents) {
                byte[] bytes = document.getBytes(UTF_8);
                out.writeInt(bytes.length);
                out.write(bytes);
            }
        }
        Child child = Child.run(List.of(
                program().toString(),
                Integer.toString(warmUpMillis),
                Integer.toString(measureMillis),
                input.toString()));
        if (child.status() != 0) {
            throw new Unavailable("the md4c harness failed: " + child.firstLine());
        }
        return child.lastLine();
    }

    private Path program() throws Unavailable, IOException, InterruptedException {
        Path program = folder.resolve("md4c-harness");
        if (Files.exists(program)) {
            return program;
        }
        Path source = folder.resolve(SOURCE);
        try (InputStream in = Objects.requireNonNull(Md4c.class.getResourceAsStream(SOURCE))) {
            Files.write(source, in.readAllBytes());
        }
        Child build;
        try {
            build = Child.run(List.of(compiler, "-O2", "-o", program.toString(), source.toString(), "-lmd4c-html"));
        } catch (IOException e) {
            throw new Unavailable("the C compiler '" + compiler + "' was not found (on Debian: apt install gcc)");
        }
        if (build.status() != 0) {
            throw new Unavailable("the harness does not build (on Debian: apt install libmd4c-html0-dev libmd4c-dev): "
                    + build.firstLine().replace(source.toString(), SOURCE));
        }
        return program;
    }

    static String version() throws InterruptedException {
        try {
            Child child = Child.run(List.of("pkg-config", "--modversion", "md4c-html"));
            return child.status() == 0 ? child.firstLine() : "of unknown version";
        } catch (IOException e) {
            return "of unknown version";
        }
    }
}
