package dev.twinmark.cli.playground;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.twinmark.Extension;
import dev.twinmark.Markdown;
import dev.twinmark.equivalence.Syntax;
import dev.twinmark.equivalence.Visible;
import dev.twinmark.equivalence.generate.Documents;
import dev.twinmark.sanitizer.Sanitizer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Sanitised HTML in Chromium: nothing runs, and the page keeps its names and its shape. */
class SanitizedPageTest {
    private static final int DOCUMENTS = Integer.getInteger("twinmark.pages", 300);
    private static final long SEED = Long.getLong("twinmark.seed", 1);
    private static final int BATCH = 25;

    /** Every script may run. The policy only keeps the page from asking any other server. */
    private static final String POLICY =
            "default-src 'self' data: 'unsafe-inline' 'unsafe-eval'; form-action 'self' javascript:; base-uri 'self'";

    private static final List<String> PIECES = """
            <script>run()</script>
            <img src=/none onerror=run()>
            <IMG SRC="/none"ONERROR="run()"/>
            <svg onload=run()>
            <details open ontoggle=run()>
            <input autofocus onfocus=run()>
            <b onmouseover=run() onclick='run()'>
            <a href="javascript:run()">
            <a href=" jav&#x09;ascript&colon;run()">
            [a](javascript:run())
            <iframe srcdoc="<script>parent.run()</script>"></iframe>
            <svg><a xlink:href="javascript:run()"><text>a</text></a></svg>
            <svg><style><img src=/none onerror=run()></style></svg>
            <math><mtext><table><mglyph><style><!--</style><img title="--><img src=/none onerror=run()>">
            <noscript><p title="</noscript><img src=/none onerror=run()>">
            <textarea><b title="</textarea><img src=/none onerror=run()>">
            <!--><img src=/none onerror=run()>-->
            <![CDATA[><img src=/none onerror=run()>]]>
            <body onload=run()>
            <p id=after class=page style="position: fixed">
            <img name=getElementById>
            <a name=secret id=secret>
            <div title="
            <div title='
            <p class=page
            " onclick="run()
            ' onclick='run()
            <!--
            -->
            </div></li></ul>
            """.lines().toList();

    private static final List<String> TAGS =
            List.of(("a b body button caption col dd details div dl dt foreignObject form"
                            + " h1 h2 li marquee math mtext nobr noscript object ol option p pre rt ruby select style summary svg"
                            + " table tbody td template textarea title tr ul xmp")
                    .split(" ", -1));

    /** The document is parsed as part of the page, where a stray end tag can do harm. */
    private static final String PAGE = """
            <!DOCTYPE html><meta charset="utf-8"><script>
            const report = kind => parent.faults.add(kind + ' ' + location.pathname.slice(1));
            const all = Document.prototype.querySelectorAll.bind(document);
            function run() { report('script'); }
            addEventListener('click', event => event.target.closest?.('a')?.protocol === 'javascript:' || event.preventDefault(), true);
            addEventListener('submit', event => event.preventDefault(), true);
            addEventListener('load', () => {
              if (!all('body > ul > li > dl > dd > #host + #after').length) report('shape');
              if (all('#after').length > 1 || all('#host .page, #host [style]').length || 'secret' in window
                  || typeof document.getElementById !== 'function') report('name');
              for (const element of all('#host *')) {
                for (const type of ['mouseover', 'focus', 'click']) {
                  element.dispatchEvent(new MouseEvent(type, {bubbles: true, cancelable: true}));
                }
              }
              setTimeout(() => parent.waiting--, 100);
            });
            </script><ul><li><dl><dd><div id="host">%s</div><hr id="after"></dd></dl></li></ul>
            """;

    private static final String FRAMES = """
            <!DOCTYPE html><body><script>
            var faults = new Set(), waiting = 0;
            function show(from, to) {
              document.body.replaceChildren();
              for (let page = from; page < to; page++, waiting++) {
                document.body.appendChild(document.createElement('iframe')).src = '/' + page;
              }
            }
            </script>
            """;

    private static final List<String> documents =
            IntStream.range(0, DOCUMENTS).mapToObj(SanitizedPageTest::generate).toList();

    private static HttpServer server;
    private static Browser browser;
    private static volatile UnaryOperator<String> renderer;

    @BeforeAll
    static void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", SanitizedPageTest::answer);
        server.start();
        browser = new Browser();
    }

    @AfterAll
    static void stop() {
        server.stop(0);
        browser.quit();
    }

    @Test
    void sanitizedDocumentsDoNoHarm() {
        Sanitizer sanitizer = Sanitizer.of(options().build());
        List<String> faults = new ArrayList<>();
        for (String fault : faults(sanitizer::toHtml, DOCUMENTS)) {
            faults.add(fault + ": " + Visible.line(documents.get(Integer.parseInt(fault.split(" ", -1)[1]))));
        }
        assertEquals(List.of(), faults);
    }

    @Test
    void theSameDocumentsUnsanitizedTripEveryCheck() {
        List<String> faults = faults(options().unsafe().build()::toHtml, 2 * BATCH);
        for (String kind : List.of("script", "shape", "name")) {
            assertTrue(faults.stream().anyMatch(fault -> fault.startsWith(kind)), kind);
        }
    }

    private static Markdown.Builder options() {
        return Markdown.builder()
                .extensions(List.of(Extension.values()).stream()
                        .filter(extension -> extension != Extension.TAGFILTER)
                        .toList());
    }

    /** Hostile pieces and unbalanced tags, among generated Markdown. */
    private static String generate(int index) {
        Random random = new Random(SEED * 1_000_003 + index * 7_919L);
        Documents markdown = Documents.core().aimedAt(List.of(Syntax.values()));
        StringBuilder document = new StringBuilder(random.nextBoolean() ? "<div>" : "");
        for (int left = 4 + random.nextInt(20); left > 0; left--) {
            int kind = random.nextInt(20);
            if (kind < 7) {
                document.append(PIECES.get(random.nextInt(PIECES.size())));
            } else if (kind < 19) {
                document.append(kind < 16 ? "<" : "</")
                        .append(TAGS.get(random.nextInt(TAGS.size())))
                        .append('>');
            } else {
                String text = markdown.generate(SEED, random.nextInt());
                document.append(text, 0, Math.min(text.length(), 200));
            }
            document.append(List.of("", "", "", "", "a", "\n", "\n\n", "\n- ").get(random.nextInt(8)));
        }
        return document.toString();
    }

    private static List<String> faults(UnaryOperator<String> render, int count) {
        renderer = render;
        browser.load("http://127.0.0.1:" + server.getAddress().getPort() + "/");
        for (int from = 0; from < count; from += BATCH) {
            browser.value("show(" + from + ", " + Math.min(count, from + BATCH) + ")");
            browser.awaitValue("waiting", "0");
        }
        return browser.value("[...faults].join('\\n')").lines().toList();
    }

    private static void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath().substring(1);
            boolean isPage = path.matches("\\d{1,6}") && Integer.parseInt(path) < DOCUMENTS;
            if (!isPage && !path.isEmpty()) {
                exchange.sendResponseHeaders(404, -1);
                return;
            }
            String html = isPage ? PAGE.formatted(renderer.apply(documents.get(Integer.parseInt(path)))) : FRAMES;
            exchange.getResponseHeaders().add("Content-Type", "text/html; charset=utf-8");
            exchange.getResponseHeaders().add("Content-Security-Policy", POLICY);
            exchange.getResponseHeaders().add("Cache-Control", "no-store");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(html.getBytes(UTF_8));
        }
    }
}
