package gearbox.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How many times faster one benchmark is than the fastest of some others, and the figure on record.
 *
 * @param baselines the benchmarks whose least time is divided
 * @param subject the benchmark whose time divides it
 */
record Ratio(String title, List<String> baselines, String subject, double recorded) {
    /** Runs on a shared machine differ by a third; a fall to this share of the record is beyond that. */
    private static final double CLEARLY_BELOW = 0.6;

    static List<Ratio> readAll(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.strip().split("\\s*\\|\\s*"))
                .map(cells ->
                        new Ratio(cells[0], List.of(cells[1].split("\\s+")), cells[2], Double.parseDouble(cells[3])))
                .toList();
    }

    Stream<String> benchmarks() {
        return Stream.concat(baselines.stream(), Stream.of(subject));
    }

    double measured(Map<String, Double> times) {
        return baselines.stream().mapToDouble(times::get).min().orElseThrow() / times.get(subject);
    }

    boolean hasFallen(Map<String, Double> times) {
        return measured(times) < CLEARLY_BELOW * recorded;
    }
}
