package gearbox.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gearbox.cli.Run;
import gearbox.web.Site.Reply;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The JSON routes, and the requests that the server refuses. */
class ApiTest {
    @AutoClose
    private static final Site SITE = new Site(Map.of());

    @ParameterizedTest
    @CsvSource({
        "series, problems/headstock-12.yaml",
        "design, problems/turret-lathe-9.yaml",
        "compare, problems/drill-6.yaml",
        "check, problems/by-hand/headstock.yaml",
        "train, problems/trains/simpson.yaml",
        "teeth compound, problems/teeth/compound-conveyor.yaml"
    })
    void eachRouteGivesWhatItsCommandPrints(String command, String file) throws IOException {
        Reply reply = SITE.post("api/" + command.replace(' ', '/'), Files.readAllBytes(Path.of(file)));

        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.body())
                .isEqualTo(Run.line(command + " " + file + " --format json").out());
    }

    @Test
    void anImpossibleProblemIsAnAnswerWhoseRemedyCanBePostedBack() {
        Reply reply = SITE.post("api/design", Map.of("speeds", 6, "min", 100, "max", 560, "min-teeth", 70));

        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.json().get("status").asText()).isEqualTo("infeasible");
        Reply remedied = SITE.post("api/design", reply.json().at("/conflict/remedies/0/spec"));
        assertThat(remedied.json().get("status").asText()).isEqualTo("optimal");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            api/design     | {"speeds": 1, "min": 100, "max": 560}   | speeds | from 2 to 64
            api/design     | {"speeds": 6, "min": 900, "max": 560}   | min    | less than max
            api/design     | {"speds": 6}                            | speds  | 'speeds'
            api/design     | {"speeds": 6,                           | file   | line 1
            api/design     | [1, 2]                                  | file   | key
            api/check      | {"speeds": 6, "min": 100, "max": 560}   | stages | missing
            api/teeth/worm | {"reduction": 3}                        | kind   | planetary
            page/design    | {"problem": 3}                          | problem | keys and values
            """)
    void badInputNamesItsField(String route, String body, String field, String words) {
        Reply reply = SITE.post(route, body);

        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.error("field")).startsWith(field);
        assertThat(reply.error("message")).contains(words).endsWith(reply.error("reason"));
    }

    @Test
    void noRequestReadsOrWritesAFile(@TempDir Path folder) throws IOException {
        Path problem = Files.writeString(folder.resolve("problem.yaml"), "{speeds: 4, min: 100, max: 280}");
        Map<String, Object> withOut = Map.of(
                "speeds",
                4,
                "min",
                100,
                "max",
                280,
                "out",
                folder.resolve("out").toString());

        assertThat(SITE.post("api/design", problem.toString()).status()).isEqualTo(400);
        assertThat(SITE.post("api/design", withOut).status()).isEqualTo(200);
        assertThat(folder.toFile().list()).containsExactly("problem.yaml");
    }

    @ParameterizedTest
    @CsvSource({"pom.xml, 404", "gearbox/web/WebServer.class, 404", "api/nothing, 404", "api/design, 405"})
    void onlyItsOwnRoutesExist(String path, int status) {
        Reply reply = SITE.get(path);

        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.error("message")).contains("no route", path);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            localhost:9,             ,                      200
            '[::1]:9',               ,                      200
            127.0.0.1:9,             http://127.0.0.1:9,    200
            other.example,           ,                      403
            localhost.other.example, ,                      403
            other.example,           http://other.example,  403
            127.0.0.1:9,             http://other.example,  403
            127.0.0.1:9,             http://127.0.0.1:10,   403
            127.0.0.1:9,             null,                  403
            """)
    void otherSitesAreRefused(String host, String origin, int status) throws IOException {
        String headers = "Host: " + host + "\r\n" + (origin == null ? "" : "Origin: " + origin + "\r\n");

        assertThat(raw("GET /api/status HTTP/1.1\r\n" + headers))
                .startsWith("HTTP/1.1 " + status)
                .contains(status == 200 ? "searchesRunning" : "\"error\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET /%zz HTTP/1.1\r\nHost: localhost\r\n", "GET / HTTP/1.1\r\n"})
    void aMalformedRequestGetsJsonToo(String request) throws IOException {
        assertThat(raw(request)).startsWith("HTTP/1.1 400").contains("application/json", "not a usable request");
    }

    @Test
    void thePageMayLoadNothingButItsOwnFiles() {
        Reply page = SITE.get("");

        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'none'", "script-src 'self'", "frame-ancestors 'none'")
                .doesNotContain("unsafe", "http");
    }

    @Test
    void theBodyHasALimit() {
        String problem = "{\"speeds\": 4, \"min\": 100, \"max\": 280}";
        String largest = problem + " ".repeat(Connection.MOST_BODY_BYTES - problem.length());

        assertThat(SITE.post("api/series", largest).status()).isEqualTo(200);
        assertThat(SITE.post("api/series", largest + " ").status()).isEqualTo(413);
        assertThat(SITE.post("api/series", largest.repeat(5)).error("message")).contains("1 MB");
    }

    @Test
    void aPortInUseGetsOneClearLine() {
        Run run = Run.line("serve --port " + SITE.port());

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains(SITE.port() + " is already in use", "--port 0");
    }

    private static String raw(String head) throws IOException {
        try (Socket socket = SITE.open(head + "Connection: close\r\n\r\n")) {
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
