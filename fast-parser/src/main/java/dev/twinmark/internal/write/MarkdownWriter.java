package dev.twinmark.internal.write;

@SuppressWarnings("DoNotCallSuggester")
public final class MarkdownWriter {
    public static String render(dev.twinmark.Document d, dev.twinmark.internal.Options o) {
        throw new UnsupportedOperationException();
    }
}
