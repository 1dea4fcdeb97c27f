package gearbox.web;

import static org.assertj.core.api.Assertions.assertThat;

import gearbox.cli.Run;
import gearbox.web.Site.Reply;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The limits on searches, and the server under many clients at once. */
class LoadTest {
    private static final int CLIENTS = 20;
    private static final String EASY = "{speeds: 6, min: 160, max: 500}";

    /** Buffers and connections come and go, but the tables of even a few searches, kept by mistake, are larger. */
    private static final long MOST_GROWTH_BYTES = 8_000_000;

    @Test
    void hangingUpEndsASearchWhetherItRunsOrWaits() throws IOException {
        try (Site site = new Site(Map.of("searches", 1, "time-limit", 3600));
                Socket running = site.occupy()) {
            site.awaitSearches(1, 0);
            Socket waiting = site.occupy();
            site.awaitSearches(1, 1);

            waiting.close();
            site.awaitSearches(1, 0);
            running.close();
            site.awaitSearches(0, 0);
        }
    }

    @Test
    void aFullQueueRefusesSearchesButNotChecks() throws IOException {
        try (Site site = new Site(Map.of("searches", 1, "time-limit", 3600))) {
            int places =
                    site.get("api/status").json().get("mostSearchesWaiting").asInt();
            List<Socket> clients = new ArrayList<>();
            while (clients.size() <= places) clients.add(site.occupy());
            site.awaitSearches(1, places);

            Reply refused = site.post("api/design", EASY);
            assertThat(refused.status()).isEqualTo(503);
            assertThat(refused.error("message")).contains("busy");
            assertThat(refused.headers().firstValue("Retry-After")).isPresent();
            assertThat(site.post("api/check", "{speeds: 2, min: 100, max: 200, stages: 20/40 30/30}")
                            .status())
                    .isEqualTo(200);

            for (Socket client : clients) client.close();
            site.awaitSearches(0, 0);
            assertThat(site.post("api/design", EASY).status()).isEqualTo(200);
        }
    }

    @Test
    void twentyClientsLeaveItAnsweringWithItsMemoryFlat() throws Exception {
        String expected = Run.withInput(EASY, "design", "-", "--format", "json").out();
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try (Site site = new Site(Map.of("time-limit", 0.3))) {
            List<Callable<Reply>> requests = IntStream.range(0, CLIENTS)
                    .<Callable<Reply>>mapToObj(
                            client -> () -> site.post("api/design", isHopeless(client) ? Site.HOPELESS : EASY))
                    .toList();
            List<Long> retainedBytes = new ArrayList<>();
            for (int round = 0; round < 3; round++) {
                List<Future<Reply>> replies = clients.invokeAll(requests);
                for (int client = 0; client < CLIENTS; client++) {
                    assertAnswered(
                            replies.get(client).get(),
                            isHopeless(client) ? "unknown|best-found" : "optimal|unknown|best-found");
                }
                site.awaitSearches(0, 0);
                System.gc();
                retainedBytes.add(
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
            }

            Site.eventually(
                    () -> assertThat(site.post("api/design", EASY).body()).isEqualTo(expected));
            assertThat(retainedBytes)
                    .last()
                    .satisfies(last -> assertThat(last).isLessThan(retainedBytes.get(0) + MOST_GROWTH_BYTES));
        } finally {
            clients.shutdownNow();
        }
    }

    private static boolean isHopeless(int client) {
        return client % 4 == 0;
    }

    /** On a slow machine even an easy search may meet the limit, or wait too long; both are proper answers. */
    private static void assertAnswered(Reply reply, String statuses) {
        if (reply.status() == 503) {
            assertThat(reply.error("message")).contains("busy");
        } else {
            assertThat(reply.json().path("status").asText()).matches(statuses);
        }
    }
}
