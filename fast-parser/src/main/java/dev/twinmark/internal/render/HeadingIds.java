package dev.twinmark.internal.render;

@SuppressWarnings("DoNotCallSuggester")
public final class HeadingIds {
    public HeadingIds(String p) {
        throw new UnsupportedOperationException();
    }
    public String next(dev.twinmark.Heading h) {
        throw new UnsupportedOperationException();
    }
    public static java.util.List<dev.twinmark.Heading> outsideFootnotes(dev.twinmark.Document d) {
        throw new UnsupportedOperationException();
    }
}
