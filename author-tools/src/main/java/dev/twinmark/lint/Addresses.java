package dev.twinmark.lint;

import java.util.regex.Pattern;

/** Tells an address from the words that brackets and parentheses more often hold. */
final class Addresses {
    private static final String FILE_TYPES =
            "md|markdown|html?|pdf|txt|rst|png|jpe?g|gif|svg|webp|mp4|zip|json|ya?ml|docx?|xlsx?|pptx?|csv|ipynb";
    private static final Pattern START =
            Pattern.compile("(?i)<?(?:[a-z][a-z0-9+.-]*+://|mailto:|\\.{1,2}/|/\\w|#\\p{L}|(?:url|link)$)");
    private static final Pattern DOMAIN = Pattern.compile("(?i)www\\.|[\\w.-]+\\.(?:com|org|net|io|dev)\\b");
    private static final Pattern FILE =
            Pattern.compile("(?i)[^\"'<>,;]*\\S\\.(?:" + FILE_TYPES + ")(?:[#?]\\S*+)?(?: +\"[^\"]*+\")?");
    private static final Pattern PATH = Pattern.compile("[\\w.-]++(?:/[\\w.-]++)++(?<=\\.\\w{1,4})(?:#\\S*+)?");

    private Addresses() {}

    /** Whether the text starts as an address does, or is the name of a file. */
    static boolean isOne(String text) {
        String address = text.strip();
        return START.matcher(address).lookingAt()
                || lacksScheme(address)
                || endsInFileName(address)
                || PATH.matcher(address).matches();
    }

    /** As a destination, {@code example.org} would name a file. */
    static boolean lacksScheme(String text) {
        return DOMAIN.matcher(text.strip()).lookingAt();
    }

    /** If it does, the spaces in it are part of the address. */
    static boolean endsInFileName(String text) {
        return FILE.matcher(text.strip()).matches();
    }
}
