package dev.twinmark.benchmarks.speed;

import dev.twinmark.Definition;
import dev.twinmark.HtmlBlock;
import dev.twinmark.Markdown;
import dev.twinmark.Node;
import dev.twinmark.benchmarks.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a parser is asked to do with each document of a corpus. */
public enum Work {
    /** A string to HTML as the specification has it: raw HTML allowed, URLs encoded but not checked. */
    HTML,
    /** The same with raw HTML escaped and URL schemes checked. */
    SAFE_HTML,
    /** As {@link #HTML}, from UTF-8 to UTF-8. */
    HTML_BYTES,
    /** As {@link #HTML}, with tables, strikethrough, task lists and bare autolinks. */
    GFM_HTML,
    /** As {@link #HTML}, on short pieces of the documents. */
    COMMENT_HTML,
    /** As {@link #HTML}, with an id for each heading. */
    HEADING_IDS,
    /** As {@link #HTML}, with a hook that sees every URL and changes none. */
    URL_REWRITER,
    /** As {@link #HTML}, with the lines and columns of each block. */
    SOURCE_POSITIONS,
    /** Safe mode with all of GFM, heading ids and that rewriter. */
    TYPICAL_SITE,
    /** As {@link #HTML}, with a hook that sees every element and gives each link a {@code rel}. */
    ATTRIBUTE_PROVIDER,
    /** As {@link #HTML}, with a hook that writes each code block, as a highlighter's would. */
    CODE_RENDERER,
    /** A string to a whole tree, and a walk that counts its nodes. */
    TREE;

    private static final int SHORTEST_COMMENT = 100;
    private static final int LONGEST_COMMENT = 300;

    public List<String> documents(Path folder) throws IOException {
        List<String> files = Corpus.read(folder);
        return this == COMMENT_HTML ? comments(files) : files;
    }

    /** Every top-level block of 100 to 300 bytes, other than raw HTML and definitions. */
    private static List<String> comments(List<String> files) {
        List<String> comments = new ArrayList<>();
        for (String file : files) {
            for (Node block : Markdown.commonMark().parse(file).children()) {
                String text = file.substring(block.span().start(), block.span().end());
                long size = Corpus.utf8Size(List.of(text));
                if (size >= SHORTEST_COMMENT
                        && size <= LONGEST_COMMENT
                        && !(block instanceof HtmlBlock || block instanceof Definition)) {
                    comments.add(text);
                }
            }
        }
        return comments;
    }
}
