package dev.twinmark.cli.playground;

import dev.twinmark.Document;
import dev.twinmark.Extension;
import dev.twinmark.LimitExceededException;
import java.util.List;
import java.util.stream.Stream;

/** The extensions that are off, and whose syntax a document seems to use: switching one on would change its tree. */
record UnusedSyntax(List<String> extensions) {
    static UnusedSyntax of(Query query) {
        Document tree = query.fast().build().parse(query.markdown());
        return new UnusedSyntax(Stream.of(Extension.values())
                .filter(extension -> extension != Extension.DOUBLE_TILDE) // It adds nothing to strikethrough.
                .filter(extension -> changes(extension, query, tree))
                .map(Extension::id)
                .toList());
    }

    private static boolean changes(Extension extension, Query query, Document tree) {
        try {
            return !query.fast()
                    .extensions(extension)
                    .build()
                    .parse(query.markdown())
                    .equalsIgnoringSpans(tree);
        } catch (LimitExceededException e) {
            return true;
        }
    }
}
