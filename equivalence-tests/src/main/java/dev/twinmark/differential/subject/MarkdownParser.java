package dev.twinmark.differential.subject;

/** What a JVM parser implements to be tested: see {@link Subject#of} and {@link BatchServer#serve}. */
@FunctionalInterface
public interface MarkdownParser {

    /** Renders a document with raw HTML allowed and URLs unchecked. May be called from several threads at once. */
    String toHtml(String markdown) throws Exception;
}
