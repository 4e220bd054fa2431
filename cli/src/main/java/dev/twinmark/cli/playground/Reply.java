package dev.twinmark.cli.playground;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;

/** An answer, with the content security policy that it is sent under. */
final class Reply {
    private static final int OK = 200;
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    /** A document's markup is parsed under this policy too, before it moves to a preview, so it allows style attributes. */
    private static final String PAGE_POLICY = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline';"
            + " img-src 'self' data:; connect-src 'self'; frame-src 'self'; base-uri 'none'; form-action 'none';"
            + " frame-ancestors 'none'";

    private static final String PREVIEW_POLICY = "sandbox allow-same-origin; default-src 'none';"
            + " style-src 'self' 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none';"
            + " frame-ancestors 'self'";

    private static final String DATA_POLICY = "sandbox; default-src 'none'; frame-ancestors 'none'";

    private final int status;
    private final String type;
    private final String policy;
    private final byte[] body;

    private Reply(int status, String type, String policy, byte[] body) {
        this.status = status;
        this.type = type;
        this.policy = policy;
        this.body = body;
    }

    static Reply json(Object value) throws IOException {
        return new Reply(OK, "application/json", DATA_POLICY, JSON.writeValueAsBytes(value));
    }

    static Reply error(int status, String message) throws IOException {
        return new Reply(status, "application/json", DATA_POLICY, JSON.writeValueAsBytes(Map.of("error", message)));
    }

    /** One of the page's files. Only plain names are looked up, so no path leads to another resource. */
    static Reply file(String path) throws IOException {
        String name = path.equals("/") ? "index.html" : path.replaceFirst("^/", "");
        String type = name.matches("[a-z]+\\.[a-z]+") ? TYPES.get(name.substring(name.indexOf('.') + 1)) : null;
        try (InputStream content = type == null ? null : Reply.class.getResourceAsStream(name)) {
            if (type == null || content == null) {
                throw new Refused(Refused.NOT_FOUND, "There is no such page. The playground is at /.");
            }
            String policy = name.equals("preview.html") ? PREVIEW_POLICY : PAGE_POLICY;
            return new Reply(OK, type, policy, content.readAllBytes());
        }
    }

    void send(HttpExchange exchange) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", type + "; charset=utf-8");
        headers.set("Content-Security-Policy", policy);
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("X-DNS-Prefetch-Control", "off");
        headers.set("Referrer-Policy", "no-referrer");
        headers.set("Cache-Control", "no-store");
        boolean headOnly = exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, headOnly ? -1 : body.length);
        if (!headOnly) {
            exchange.getResponseBody().write(body);
        }
    }
}
