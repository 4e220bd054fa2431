package dev.twinmark.cli.render;

import static java.util.stream.Collectors.joining;

import dev.twinmark.Extension;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.SourceFile;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.cli.options.RenderOptions;
import java.io.IOException;
import java.util.List;

/** Writes Markdown as Markdown. What would damage a file is refused if the output replaces it, and else warned of. */
public final class Rewrite {
    private final Renderer renderer;
    private final Damage damage;
    private final boolean changesBreaks;

    public Rewrite(Renderer renderer, RenderOptions options) {
        this.renderer = renderer;
        this.damage =
                new Damage(() -> options.limits().applyTo(options.dialect().fast()));
        this.changesBreaks = options.writing().changesBreaks();
    }

    public void warn(JoinedFiles document, Terminal terminal) {
        List<Extension> lost = damage.lostExtensions(document.text());
        if (!lost.isEmpty()) {
            terminal.report("warning: " + document.place(0) + ": " + advice(lost));
        }
    }

    /** The new content of {@code file}, which is one of the document's, in its encoding and with its line endings. */
    public byte[] replacing(SourceFile file, JoinedFiles document) throws IOException {
        String source = document.text();
        StringBuilder output = new StringBuilder();
        renderer.render(source, output);
        String written = output.toString();
        List<Extension> lost = damage.lostExtensions(source);
        if (!lost.isEmpty()) {
            throw new CommandException(file.name() + ": not rewritten, because " + advice(lost));
        }
        String stored = file.withReferences(written);
        if (!damage.readAlike(changesBreaks ? written : source, stored)) {
            throw new CommandException(file.name() + ": not rewritten, because the result would not read as the file"
                    + " does. To see it, leave out -o.");
        }
        return file.replacement(stored.replace("\n", file.lineEnding()));
    }

    private static String advice(List<Extension> lost) {
        return "it uses syntax that is switched off and would not survive. Add "
                + lost.stream().map(extension -> "-e " + extension.id()).collect(joining(" ")) + ".";
    }
}
