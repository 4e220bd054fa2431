package dev.twinmark.cli.playground;

import com.sun.net.httpserver.Headers;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Keeps other sites out. Any page that the user has open can send requests to loopback, and by pointing its own name
 * at 127.0.0.1 could read the answers too. The browser names such a page in Origin, Host or Sec-Fetch-Site.
 */
final class Guard {
    private static final int IMPLIED_PORT = 80;

    private final List<String> hosts;
    private final List<String> origins;

    Guard(int port) {
        hosts = Stream.of("127.0.0.1", "localhost")
                .flatMap(name ->
                        port == IMPLIED_PORT ? Stream.of(name, name + ":" + port) : Stream.of(name + ":" + port))
                .toList();
        origins = hosts.stream().map(host -> "http://" + host).toList();
    }

    void check(Headers headers) {
        List<String> host = values(headers, "Host");
        if (host.size() != 1 || !hosts.containsAll(host)) {
            throw new Refused(Refused.FORBIDDEN, "The Host header must be " + String.join(" or ", hosts) + ".");
        }
        if (!origins.containsAll(values(headers, "Origin"))) {
            throw new Refused(Refused.FORBIDDEN, "The Origin header names another site.");
        }
        // An image or a script is fetched without Origin. A link that the user follows may come from anywhere.
        boolean foreign = !List.of("same-origin", "none").containsAll(values(headers, "Sec-Fetch-Site"));
        if (foreign && !values(headers, "Sec-Fetch-Dest").equals(List.of("document"))) {
            throw new Refused(Refused.FORBIDDEN, "Other sites may link to the playground, but not embed it.");
        }
    }

    private static List<String> values(Headers headers, String name) {
        return headers.getOrDefault(name, List.of()).stream()
                .map(value -> value.toLowerCase(Locale.ROOT))
                .toList();
    }
}
