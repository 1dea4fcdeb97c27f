package gearbox.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import gearbox.setting.Values;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

/** A server of the test's own on a free loopback port, and a client for it. Closing it asserts that it had no fault. */
final class Site implements AutoCloseable {
    static final ObjectMapper JSON = new ObjectMapper();

    /** A search that outlasts any test. */
    static final String HOPELESS = "{speeds: 64, min: 20, max: 760, tolerance: 3, max-tooth-sum: 400, front: true}";

    private final List<Exception> faults = new CopyOnWriteArrayList<>();
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final WebServer server;

    record Reply(int status, String body, HttpHeaders headers) {
        JsonNode json() {
            assertThat(headers.firstValue("Content-Type")).contains("application/json");
            try {
                return JSON.readTree(body);
            } catch (IOException e) {
                throw new AssertionError("not JSON: " + body, e);
            }
        }

        String error(String part) {
            return json().path("error").path(part).asText();
        }
    }

    Site(Map<String, Object> flags) {
        Map<String, Object> all = new HashMap<>(flags);
        all.put("port", 0);
        server = WebServer.start(Values.read(all, ServeSettings.ALL), faults::add);
    }

    /** Repeats an assertion until it holds. The limit only keeps a failing test from hanging. */
    static void eventually(ThrowingRunnable assertion) {
        Awaitility.await()
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(25))
                .atMost(Duration.ofSeconds(45))
                .ignoreExceptions()
                .untilAsserted(assertion);
    }

    String url() {
        return server.url();
    }

    int port() {
        return URI.create(url()).getPort();
    }

    Reply get(String path) {
        return send(request(path));
    }

    /** Posts text as it is, and anything else as JSON. */
    Reply post(String path, Object body) {
        String text =
                body instanceof String plain ? plain : JSON.valueToTree(body).toString();
        return post(path, text.getBytes(UTF_8));
    }

    Reply post(String path, byte[] body) {
        return send(request(path).POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    /** Sends these very characters, for what an HTTP client would not send. */
    Socket open(String request) throws IOException {
        Socket socket = new Socket("127.0.0.1", port());
        socket.getOutputStream().write(request.getBytes(UTF_8));
        return socket;
    }

    /** Starts a hopeless search, which lasts until the socket is closed. */
    Socket occupy() throws IOException {
        return open("POST /api/design HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + HOPELESS.length() + "\r\n\r\n"
                + HOPELESS);
    }

    void awaitSearches(int running, int waiting) {
        eventually(() -> {
            JsonNode status = get("api/status").json();
            assertThat(List.of(
                            status.get("searchesRunning").asInt(),
                            status.get("searchesWaiting").asInt()))
                    .containsExactly(running, waiting);
        });
    }

    @Override
    public void close() {
        server.close();
        assertThat(faults).isEmpty();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url() + path));
    }

    private Reply send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
            return new Reply(response.statusCode(), response.body(), response.headers());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
