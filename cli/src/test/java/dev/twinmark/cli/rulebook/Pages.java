package dev.twinmark.cli.rulebook;

import static java.util.stream.Collectors.joining;

import dev.twinmark.cli.Cli;
import dev.twinmark.cli.grammar.Book;
import dev.twinmark.cli.grammar.GrammarJson;
import dev.twinmark.model.catalogue.Catalogue;
import dev.twinmark.model.catalogue.Layer;
import dev.twinmark.model.commonmark.CommonMark;
import dev.twinmark.model.grammar.Rule;
import dev.twinmark.model.grammar.TreeFunction;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Every file that is generated from the model's rules. */
final class Pages {
    static final String FOLDER = "docs/rulebook/";

    /** What stands above this line in a page is edited there. */
    private static final String MARK = "<!-- The rest of this page is generated. -->\n";

    private static final List<OverlayPage> OVERLAYS =
            Book.OVERLAYS.stream().map(OverlayPage::new).toList();

    private final Map<String, String> files = new TreeMap<>();

    private Pages() {}

    /** Each file's text, by its path in the checkout. */
    static Map<String, String> all() throws IOException {
        Pages pages = new Pages();
        pages.add("spec-model/portable/commonmark.json", GrammarJson.of(CommonMark.GRAMMAR));
        pages.complete("docs/rulings.md", RulingsPage.text());
        pages.complete(FOLDER + "README.md", contents());
        pages.complete(FOLDER + "citations.md", Citations.page());
        pages.complete(FOLDER + "data.md", DataPage.text());
        pages.complete(FOLDER + "extension.md", index(Layer.EXTENSION));
        pages.add(FOLDER + "grammar.md", grammar());
        for (Layer layer : List.of(Layer.FLOW, Layer.CONTENT, Layer.TEXT, Layer.STRING)) {
            pages.add(
                    FOLDER + name(layer) + ".md",
                    "# The " + name(layer) + " layer\n\nA generated index to [the rulebook](README.md).\n\n"
                            + index(layer));
        }
        for (OverlayPage page : OVERLAYS) {
            pages.add(FOLDER + page.file(), page.text());
            page.diagrams().forEach((path, svg) -> pages.add(FOLDER + path, svg));
        }
        return pages.files;
    }

    private void add(String path, String text) {
        if (files.put(path, text.stripTrailing() + "\n") != null) {
            throw new IllegalStateException("two pages are called " + path);
        }
    }

    private void complete(String path, String rest) throws IOException {
        String page = Files.readString(Cli.checkout(path));
        if (!page.contains(MARK)) {
            throw new IllegalStateException(path + " lacks the line " + MARK);
        }
        add(path, page.substring(0, page.indexOf(MARK)) + MARK + "\n" + rest);
    }

    private static String contents() {
        return Prose.paragraph(
                        "[All of CommonMark on one page](grammar.md), [its data](data.md), and"
                                + " [the way back from the specification](citations.md). The rules by the layer that `twinmark rules` lists them in:"
                                + " [flow](flow.md), [content](content.md), [text](text.md), [string](string.md), [extension](extension.md).")
                + "| Sections | Page |\n|---|---|\n"
                + OVERLAYS.stream()
                        .filter(OverlayPage::isChapter)
                        .map(page -> "| " + sections(page) + " | " + page.link() + " |\n")
                        .collect(joining())
                + "\n| Overlay | Is laid with | Tree functions |\n|---|---|---|\n"
                + OVERLAYS.stream()
                        .filter(page -> !page.isChapter())
                        .map(page -> "| " + page.link() + " | " + Flags.of(page.overlay()) + " | "
                                + page.overlay().functions().stream()
                                        .map(TreeFunction::name)
                                        .collect(joining(", "))
                                + " |\n")
                        .collect(joining());
    }

    /** Helpers cite terms that they borrow from other sections, so they do not count. */
    private static String sections(OverlayPage page) {
        return page.overlay().rules().stream()
                .filter(rule -> !rule.helper())
                .map(Rule::section)
                .distinct()
                .sorted()
                .collect(joining(", "));
    }

    private static String grammar() {
        return "# CommonMark on one page\n\n"
                + Prose.paragraph(
                        "Every rule of CommonMark, generated from the model. [The rulebook](README.md) defines the"
                                + " notation. Each name leads to its rule's sentence and examples.")
                + OVERLAYS.stream()
                        .filter(OverlayPage::isChapter)
                        .map(page -> "### " + page.link() + "\n\n<pre>\n"
                                + page.overlay().rules().stream()
                                        .map(page::notation)
                                        .collect(joining("\n"))
                                + "\n</pre>\n\n")
                        .collect(joining());
    }

    /** Links from elsewhere name a rule by its layer's page, so each row has the rule's anchor. */
    private static String index(Layer layer) {
        return Catalogue.rules().stream()
                .filter(rule -> rule.layer() == layer)
                .map(rule ->
                        "- <a id=\"" + Prose.anchor(rule.id()) + "\"></a>" + Prose.links(List.of(rule.id())) + "\n")
                .collect(joining());
    }

    private static String name(Layer layer) {
        return layer.name().toLowerCase(Locale.ROOT);
    }
}
