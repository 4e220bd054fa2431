package dev.twinmark.cli.grammar;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.twinmark.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One run of spec-model/portable/run.js. */
record Portable(int status, List<JsonNode> answers, String errors) {
    private static final ObjectMapper JSON = new ObjectMapper();

    static String request(String markdown) {
        return JSON.createObjectNode().put("markdown", markdown).toString();
    }

    /** Skips the test where there is no node. */
    static Portable run(Path folder, String grammar, List<String> lines) throws IOException, InterruptedException {
        StringBuilder input = new StringBuilder();
        for (char unit : String.join("\n", lines).toCharArray()) {
            input.append(Character.isSurrogate(unit) ? "\\u%04x".formatted((int) unit) : unit);
        }
        ProcessBuilder node = new ProcessBuilder(
                        "node",
                        Cli.checkout("spec-model/portable/run.js").toString(),
                        Files.writeString(folder.resolve("grammar.json"), grammar)
                                .toString())
                .redirectInput(Files.writeString(folder.resolve("in"), input).toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        Process process = started(node);
        if (!process.waitFor(10, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            throw new AssertionError("run.js did not end");
        }
        List<JsonNode> answers = new ArrayList<>();
        for (String line : Files.readAllLines(folder.resolve("out"))) {
            answers.add(JSON.readTree(line));
        }
        return new Portable(process.exitValue(), answers, Files.readString(folder.resolve("err")));
    }

    private static Process started(ProcessBuilder node) throws IOException {
        try {
            return node.start();
        } catch (IOException missing) {
            assumeTrue(false, "node is not installed");
            throw missing;
        }
    }

    /** The output for this line, or else its error. */
    String answer(int index) {
        JsonNode answer = answers.get(index);
        return answer.has("output")
                ? answer.get("output").asText()
                : "error: " + answer.path("error").asText();
    }
}
