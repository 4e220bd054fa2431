package dev.twinmark.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The Markdown files below one folder. */
public record Corpus(String name, Path folder) {
    private static final String CHINESE = "Chinese";

    private static final String READMES = "READMEs";
    private static final String PACKAGES = "node_modules";
    private static final Pattern README = Pattern.compile("(readme|changelog|changes|history)\\.(md|markdown)");

    /** The READMEs and changelogs of the npm packages that a folder's lock file pins. They are installed if need be. */
    public static Optional<Corpus> readmes(Path folder) throws IOException, InterruptedException {
        Path installed = folder.resolve(PACKAGES).resolve(".package-lock.json");
        Path lock = folder.resolve("package-lock.json");
        if (!Files.exists(installed)
                || Files.getLastModifiedTime(installed).compareTo(Files.getLastModifiedTime(lock)) < 0) {
            System.err.println("installing the packages of " + lock);
            Child npm;
            try {
                npm = Child.run(List.of(
                        "npm",
                        "ci",
                        "--prefix",
                        folder.toString(),
                        "--ignore-scripts",
                        "--omit=optional",
                        "--no-audit",
                        "--no-fund"));
            } catch (IOException e) {
                System.err.println("The READMEs are left out, since npm was not found (on Debian: apt install npm).");
                return Optional.empty();
            }
            if (npm.status() != 0) {
                throw CommandFailure.usage("npm could not install the READMEs: " + npm.firstLine());
            }
        }
        return Optional.of(new Corpus(READMES, folder.resolve(PACKAGES)));
    }

    /** A folder that has both {@code en} and {@code zh} is two corpora, and any other is one. */
    public static List<Corpus> in(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw CommandFailure.usage(folder + " is not a folder. Name a folder of Markdown files with --corpus.");
        }
        Path english = folder.resolve("en");
        Path chinese = folder.resolve("zh");
        List<Corpus> corpora = Files.isDirectory(english) && Files.isDirectory(chinese)
                ? List.of(new Corpus("English", english), new Corpus(CHINESE, chinese))
                : List.of(new Corpus("corpus", folder));
        for (Corpus corpus : corpora) {
            if (utf8Size(read(corpus.folder)) == 0) {
                throw CommandFailure.usage(corpus.folder + " has no .md or .markdown file with any text in it.");
            }
        }
        return corpora;
    }

    public boolean isReadmes() {
        return name.equals(READMES);
    }

    public boolean isChinese() {
        return name.equals(CHINESE);
    }

    /** In the order of their names. Bytes that are not UTF-8 become U+FFFD, so that every parser gets the same text. */
    public static List<String> read(Path folder) throws IOException {
        List<String> documents = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder.toRealPath())) {
            for (Path file : files.filter(Corpus::isMarkdown).sorted().toList()) {
                if (!folder.endsWith(PACKAGES)
                        || README.matcher(file.getFileName().toString().toLowerCase(Locale.ROOT))
                                .matches()) {
                    documents.add(new String(Files.readAllBytes(file), UTF_8));
                }
            }
        }
        return documents;
    }

    public static long utf8Size(List<String> documents) {
        return documents.stream().mapToLong(text -> text.getBytes(UTF_8).length).sum();
    }

    private static boolean isMarkdown(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return (name.endsWith(".md") || name.endsWith(".markdown")) && Files.isRegularFile(file);
    }
}
