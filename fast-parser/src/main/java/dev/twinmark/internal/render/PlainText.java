package dev.twinmark.internal.render;

@SuppressWarnings("DoNotCallSuggester")
public final class PlainText {
    public static String render(dev.twinmark.Document d, dev.twinmark.internal.Options o) {
        throw new UnsupportedOperationException();
    }
}
