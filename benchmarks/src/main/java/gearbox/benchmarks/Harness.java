package gearbox.benchmarks;

import gearbox.report.Table;
import gearbox.setting.Decimals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks for {@code benchmarks/run}, and prints their times and the ratios of ratios.txt. */
public final class Harness {
    private static final Path RATIOS = Path.of("benchmarks", "ratios.txt");
    private static final Path LOG = Path.of("benchmarks", "target", "jmh.log");

    private Harness() {}

    public static void main(String[] args) throws IOException, RunnerException {
        List<String> words = new ArrayList<>(List.of(args));
        boolean guard = words.remove("guard");
        boolean smoke = words.remove("smoke");
        String only = words.isEmpty() ? "." : words.get(0);
        List<Ratio> ratios = Ratio.readAll(RATIOS);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .timeUnit(TimeUnit.MILLISECONDS)
                .addProfiler(GCProfiler.class)
                .addProfiler(PeakHeap.class)
                .shouldFailOnError(true)
                .output(LOG.toString());
        if (smoke) {
            options.mode(Mode.SingleShotTime)
                    .forks(0)
                    .warmupIterations(0)
                    .measurementIterations(1)
                    .param("rows", "100");
        } else {
            options.mode(Mode.AverageTime).forks(1).jvmArgsPrepend("-Xmx512m", "-XX:+UseSerialGC");
        }
        if (guard) {
            ratios = ratios.stream()
                    .filter(ratio ->
                            Pattern.compile(only).matcher(ratio.subject()).find())
                    .toList();
            ratios.stream().flatMap(Ratio::benchmarks).forEach(id -> options.include("\\." + id.split(":")[0] + "$"));
            if (ratios.isEmpty()) throw new IllegalArgumentException("no ratio's subject matches " + only);
        } else {
            options.include(only);
        }
        System.err.println("Running; JMH writes its progress to " + LOG);
        Map<String, Double> times = report(new Runner(options.build()).run());
        // One cold call measures nothing, so a smoke run shows no ratio.
        boolean fallen = !smoke && report(ratios, times, guard);
        System.exit(guard && fallen ? 1 : 0);
    }

    private static Map<String, Double> report(Collection<RunResult> results) {
        Map<String, Double> times = new LinkedHashMap<>();
        Table table = new Table().text("Benchmark").numbers("ms", "MB allocated", "MB peak heap");
        for (RunResult result : results) {
            String id = idOf(result.getParams());
            double allocated =
                    result.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
            double peak = result.getSecondaryResults().get(PeakHeap.LABEL).getScore();
            times.put(id, result.getPrimaryResult().getScore());
            table.row(
                    id,
                    Decimals.significant(times.get(id), 3),
                    Decimals.upTo(allocated / 1e6, 2),
                    Decimals.fixed(peak, 0));
        }
        System.out.println(table);
        return times;
    }

    /** Prints each ratio whose benchmarks were run, or must have been, and says whether any has fallen. */
    private static boolean report(List<Ratio> ratios, Map<String, Double> times, boolean allRequired) {
        Table table = new Table().text("Ratio").numbers("Measured", "Recorded").text("");
        boolean fallen = false;
        for (Ratio ratio : ratios) {
            if (!ratio.benchmarks().allMatch(times::containsKey)) {
                if (allRequired) throw new IllegalStateException("no such benchmark in: " + ratio);
                continue;
            }
            fallen |= ratio.hasFallen(times);
            table.row(
                    ratio.title(),
                    Decimals.significant(ratio.measured(times), 3),
                    Decimals.significant(ratio.recorded(), 3),
                    ratio.hasFallen(times) ? "FALLEN" : "");
        }
        System.out.print(table);
        return fallen;
    }

    /** Class.method, then the value of each parameter after a colon. */
    private static String idOf(BenchmarkParams params) {
        StringBuilder id = new StringBuilder(params.getBenchmark().replaceAll("^.*\\.(\\w+\\.\\w+)$", "$1"));
        for (String key : params.getParamsKeys()) id.append(':').append(params.getParam(key));
        return id.toString();
    }
}
