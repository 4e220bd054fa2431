package dev.twinmark.cli.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.twinmark.RawHtml;
import dev.twinmark.cli.io.Version;
import dev.twinmark.model.options.Options;
import java.net.URLDecoder;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The answer that Babelmark expects of a registered parser: plain CommonMark, with raw HTML as written. */
record Babelmark(String name, String version, String html) {
    private static final String TEXT = "text=";

    static Babelmark of(@Nullable String rawQuery) {
        String markdown = Stream.of(Objects.requireNonNullElse(rawQuery, "").split("&", -1))
                .filter(field -> field.startsWith(TEXT))
                .map(field -> URLDecoder.decode(field.substring(TEXT.length()), UTF_8))
                .findFirst()
                .orElseThrow(() -> new Refused(Refused.BAD_REQUEST, "Give the document as /babelmark?text=..."));
        return new Babelmark(
                "Twinmark",
                Version.number(),
                new Query(markdown, Options.COMMONMARK, RawHtml.ALLOW, /* headingIds= */ false).html());
    }
}
