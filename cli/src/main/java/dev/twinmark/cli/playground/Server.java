package dev.twinmark.cli.playground;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.twinmark.LimitExceededException;
import dev.twinmark.cli.io.CommandException;
import dev.twinmark.cli.io.Failures;
import dev.twinmark.cli.io.Terminal;
import dev.twinmark.differential.subject.SubjectUnavailableException;
import dev.twinmark.model.ModelLimitException;
import dev.twinmark.model.options.ProposalException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Listens on loopback and routes requests. Whatever goes wrong with one is its answer, and the server goes on. */
final class Server implements AutoCloseable {
    private static final int THREADS = 12;
    private static final int INTERNAL_ERROR = 500;
    private static final long MOST_DISCARDED = 256L << 20;

    static {
        // The JDK's server reads these once. It hangs up without a word on a request line that is past its own limit.
        System.setProperty("sun.net.httpserver.maxReqHeaderSize", Integer.toString(16 << 20));
        System.setProperty("sun.net.httpserver.maxReqTime", "60");
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    private final HttpServer http;
    private final ExecutorService workers = Executors.newFixedThreadPool(THREADS);
    private final Guard guard;
    private final OtherParsers others;
    private final Terminal terminal;
    private final Map<String, Function<Query, Object>> questions;

    Server(int port, OtherParsers others, Terminal terminal) throws IOException {
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        this.http = HttpServer.create(new InetSocketAddress(loopback, port), 0);
        this.guard = new Guard(http.getAddress().getPort());
        this.others = others;
        this.terminal = terminal;
        this.questions = Map.of(
                "/api/render",
                Rendering::of,
                "/api/parse",
                Parse::of,
                "/api/lint",
                Warnings::of,
                "/api/unused",
                UnusedSyntax::of,
                "/api/verify",
                Agreement::of,
                "/api/readings",
                OtherReadings::of,
                "/api/compare",
                others::compare,
                "/api/starts",
                Proposals::starts,
                "/api/check",
                Proposals::check,
                "/api/examples",
                Proposals::examples);
        http.createContext("/", this::serve);
        http.setExecutor(workers);
        http.start();
    }

    String address() {
        return "http://127.0.0.1:" + http.getAddress().getPort() + "/";
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply = answer(exchange);
            discard(exchange.getRequestBody());
            reply.send(exchange);
        }
    }

    private Reply answer(HttpExchange exchange) throws IOException {
        try {
            guard.check(exchange.getRequestHeaders());
            return route(exchange);
        } catch (Refused e) {
            return Reply.error(e.status(), String.valueOf(e.getMessage()));
        } catch (CommandException | ProposalException | SubjectUnavailableException e) {
            return Reply.error(Refused.BAD_REQUEST, String.valueOf(e.getMessage()));
        } catch (ModelLimitException e) {
            return Reply.error(Refused.PAST_A_LIMIT, "The model refuses this document: " + e.getMessage());
        } catch (LimitExceededException e) {
            // The rest of the library's message says how to raise the limit, which the page cannot do.
            return Reply.error(
                    Refused.PAST_A_LIMIT, String.valueOf(e.getMessage()).replaceFirst(";.*", "."));
        } catch (RuntimeException | VirtualMachineError e) {
            terminal.report(Failures.describe(e));
            return Reply.error(INTERNAL_ERROR, Failures.describe(e));
        }
    }

    private Reply route(HttpExchange exchange) throws IOException {
        String path = String.valueOf(exchange.getRequestURI().getRawPath());
        Function<Query, Object> question = questions.get(path);
        String allowed = question == null ? "GET|HEAD" : "POST";
        if (!exchange.getRequestMethod().matches(allowed)) {
            exchange.getResponseHeaders().set("Allow", allowed.replace("|", ", "));
            throw new Refused(Refused.WRONG_METHOD, "Use " + allowed.replace("|", " or ") + " here.");
        }
        if (question != null) {
            return Reply.json(question.apply(Query.read(exchange.getRequestBody())));
        }
        return switch (path) {
            case "/api/setup" -> Reply.json(Setup.of(others.names()));
            case "/babelmark" ->
                Reply.json(Babelmark.of(exchange.getRequestURI().getRawQuery()));
            default -> Reply.file(path);
        };
    }

    /** A client that is still sending when the connection closes sees a reset, and not the reason for the refusal. */
    private static void discard(InputStream body) throws IOException {
        byte[] buffer = new byte[8192];
        long discarded = 0;
        for (int count = body.read(buffer); count >= 0 && discarded < MOST_DISCARDED; count = body.read(buffer)) {
            discarded += count;
        }
    }

    @Override
    public void close() {
        http.stop(0);
        workers.shutdownNow();
    }
}
