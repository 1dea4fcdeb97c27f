package gearbox.benchmarks;

import gearbox.speedbox.Problem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The product against two general solvers, warm, on one formula each. A peer that misses the optimum fails the run. */
@State(Scope.Benchmark)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
public class Peers {
    @Param({"kinematic-9-180", "kinematic-12-25", "kinematic-12-160", "kinematic-18-35", "kinematic-18-16"})
    public String name;

    private Problem problem;
    private Kinematics kinematics;
    private int optimum;

    @Setup
    public void prepare() {
        problem = Cases.problem(name);
        kinematics = Kinematics.of(problem);
        optimum = Cases.optimum(problem).toothSum();
    }

    @Benchmark
    public int gearbox() {
        return agreed(Cases.optimum(problem).toothSum());
    }

    @Benchmark
    public int choco() {
        return agreed(PlainChoco.leastToothSum(kinematics));
    }

    /** Native code needs little warming, and a run takes seconds. */
    @Benchmark
    @Warmup(iterations = 1, time = 1)
    @Measurement(iterations = 2, time = 1)
    public int cpSat() {
        return agreed(CpSat.leastToothSum(kinematics));
    }

    private int agreed(int toothSum) {
        if (toothSum != optimum) throw new IllegalStateException(name + ": " + toothSum + " teeth, not " + optimum);
        return toothSum;
    }
}
