package dev.twinmark.cli.render;

import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.cli.options.Format;
import dev.twinmark.cli.options.RenderOptions;
import dev.twinmark.model.Model;
import dev.twinmark.model.ModelLimitException;
import dev.twinmark.model.tree.Block.Document;
import dev.twinmark.model.write.HtmlOptions;
import java.io.IOException;

/** Parses with the model. Its own writers give HTML and XML; for anything else its tree goes to the library's. */
final class ModelRenderer implements Renderer {
    private final Model model;
    private final TreeWriter writer;

    private interface TreeWriter {
        void write(Document tree, Appendable out) throws IOException;
    }

    private ModelRenderer(Model model, TreeWriter writer) {
        this.model = model;
        this.writer = writer;
    }

    static Renderer create(RenderOptions options, Terminal terminal) {
        if (options.limits().needLibrary()) {
            throw new CommandException(
                    "--max-nesting and --max-expansion are the fast parser's. The model's limits are fixed.");
        }
        Model model = Model.of(options.model(terminal));
        HtmlOptions html = options.writing().model();
        if (options.format() == Format.XML) {
            return new ModelRenderer(model, (tree, out) -> out.append(model.toXml(tree, html.sourcepos())));
        }
        if (options.format() == Format.HTML
                && !options.writing().needLibrary()
                && !options.dialect().hasHeadingIds()) {
            return new ModelRenderer(model, (tree, out) -> out.append(model.toHtml(tree, html)));
        }
        FastRenderer library = new FastRenderer(options);
        return new ModelRenderer(model, (tree, out) -> {
            try {
                library.write(LibraryTree.of(tree), out);
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                if (model.options().proposals().isEmpty()) {
                    throw e;
                }
                throw new Refusal(
                        "the proposal makes a node that only plain HTML and XML can show (" + e.getMessage() + ")", e);
            }
        });
    }

    @Override
    public void render(String markdown, Appendable out) throws IOException {
        try {
            writer.write(model.parse(markdown), out);
        } catch (ModelLimitException e) {
            throw new Refusal(String.valueOf(e.getMessage()), e);
        }
    }
}
