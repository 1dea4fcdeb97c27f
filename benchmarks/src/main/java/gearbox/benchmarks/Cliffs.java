package gearbox.benchmarks;

import gearbox.Gearbox;
import gearbox.SearchOptions;
import gearbox.speedbox.Outcome;
import gearbox.speedbox.Problem;
import gearbox.speedbox.Status;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Problems at the edges of what is asked, each to its proof. An impossible one includes its explanation and remedies. */
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 1, time = 1)
public class Cliffs {

    /** One of the edge cases in cases.yaml. */
    @State(Scope.Benchmark)
    public static class Edge {
        @Param({
            "step-1.58", "step-2", "tolerance-0.3", "tolerance-10", "tooth-sum-400", "tooth-sum-400-tolerance-10",
            "speeds-32", "speeds-36", "speeds-64", "no-range", "no-reach", "no-teeth"
        })
        public String name;
    }

    @Benchmark
    public Outcome design(Edge edge) {
        return proved(Cases.problem(edge.name), SearchOptions.DEFAULT);
    }

    @Benchmark
    public Outcome top10000() {
        return proved(Cases.problem("milling-18"), SearchOptions.DEFAULT.top(10_000));
    }

    @Benchmark
    public Outcome front() {
        return proved(Cases.problem("twelve-speed-r10"), SearchOptions.DEFAULT.front());
    }

    private static Outcome proved(Problem problem, SearchOptions options) {
        Outcome outcome = Gearbox.design(problem, options);
        if (outcome.status() != Status.OPTIMAL && outcome.status() != Status.INFEASIBLE) {
            throw new IllegalStateException(outcome.status() + ": " + problem);
        }
        return outcome;
    }
}
