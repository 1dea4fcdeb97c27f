package gearbox.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
    private final StringWriter err = new StringWriter();

    @Test
    void timeLeftFollowsThePaceOfThisRunAlone() {
        try (Progress progress = Progress.start(terminal(err, false), "Sweeping")) {
            progress.count(400, 1000);
            assertThat(progress.line(1)).isEqualTo("Sweeping [########------------] 400/1000  0:01");
            progress.count(500, 1000);
            assertThat(progress.line(13)).isEqualTo("Sweeping [##########----------] 500/1000  1:05 left");
        }
    }

    @Test
    void withoutACountItShowsTheTimeSoFarAndNeverWraps() {
        try (Progress progress = Progress.start(terminal(err, false), "Searching")) {
            progress.note("best 4.3 kg");
            assertThat(progress.line(3725)).isEqualTo("Searching  1:02:05  best 4.3 kg");
            progress.note("x".repeat(200));
            assertThat(progress.line(1)).hasSize(79);
        }
    }

    @Test
    @Timeout(30)
    void isDrawnOnlyForAPersonAndThenWiped() throws InterruptedException {
        StringWriter log = new StringWriter();
        try (Progress logged = Progress.start(terminal(log, false), "Searching");
                Progress watched = Progress.start(terminal(err, true), "Searching")) {
            logged.note("a");
            watched.note("a");
            while (err.toString().isEmpty()) Thread.sleep(20);
        }
        assertThat(err.toString()).matches("(\rSearching  0:\\d\\d  a)+\r {18}\r");
        assertThat(log.toString()).isEmpty();
    }

    private static Terminal terminal(StringWriter err, boolean interactive) {
        return new Terminal(
                InputStream.nullInputStream(), new PrintWriter(new StringWriter()), new PrintWriter(err), interactive);
    }
}
