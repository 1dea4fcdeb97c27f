package gearbox.benchmarks;

import static gearbox.benchmarks.Kinematics.GAP;
import static gearbox.benchmarks.Kinematics.MAX_SUM;
import static gearbox.benchmarks.Kinematics.MIN_TEETH;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** A peer: the model that a Choco user would write, with an element constraint from teeth to logs and a sum per route. */
public final class PlainChoco {
    private static final double SCALE = 1e6;
    private static final int[] LOGS = IntStream.rangeClosed(0, MAX_SUM)
            .map(teeth -> teeth == 0 ? 0 : (int) Math.round(SCALE * Math.log(teeth)))
            .toArray();

    private PlainChoco() {}

    /** Solves kinematic-12-25 in a fresh JVM, loading nothing of the product, and prints the optimum. */
    public static void main(String[] args) {
        double[] targetsRpm = {25, 33.5, 45, 60, 80, 106, 140, 190, 250, 335, 450, 600};
        double tolerance = (Math.pow(10, 5 / 40.0) - 1) / 10;
        System.out.println(
                leastToothSum(Kinematics.of(new int[] {3, 2, 2}, new int[] {1, 3, 6}, targetsRpm, 450, tolerance)));
    }

    static int leastToothSum(Kinematics box) {
        Model model = new Model();
        int stages = box.pairs().length;
        IntVar[] sums = model.intVarArray("sum", stages, 2 * MIN_TEETH, MAX_SUM);
        IntVar[][] logRatios = new IntVar[stages][];
        Arrays.setAll(logRatios, stage -> postStage(model, sums[stage], box.pairs()[stage], stage > 0));
        for (Kinematics.Route route : box.routes()) {
            IntVar[] engaged = new IntVar[stages];
            Arrays.setAll(engaged, stage -> logRatios[stage][route.pairs()[stage]]);
            int least = (int) Math.ceil(SCALE * Math.log(route.leastRatio()));
            int most = (int) Math.floor(SCALE * Math.log(route.mostRatio()));
            model.sum(engaged, "=", model.intVar(least, most, true)).post();
        }
        IntVar total = model.intVar("total", 0, stages * MAX_SUM);
        model.sum(sums, "=", total).post();
        return model.getSolver().findOptimalSolution(total, Model.MINIMIZE).getIntVal(total);
    }

    private static IntVar[] postStage(Model model, IntVar sum, int pairs, boolean straddles) {
        IntVar[] drivers = model.intVarArray(pairs, MIN_TEETH, MAX_SUM - MIN_TEETH);
        IntVar[] driven = model.intVarArray(pairs, MIN_TEETH, MAX_SUM - MIN_TEETH);
        IntVar[] logRatios = model.intVarArray(pairs, (int) (-2 * SCALE), (int) SCALE, true);
        for (int pair = 0; pair < pairs; pair++) {
            model.arithm(drivers[pair], "+", driven[pair], "=", sum).post();
            IntVar[] teeth = {drivers[pair], driven[pair]};
            model.scalar(teeth, new int[] {4, -1}, ">=", 0).post();
            model.scalar(teeth, new int[] {1, -2}, "<=", 0).post();
            model.arithm(logOf(model, drivers[pair]), "-", logOf(model, driven[pair]), "=", logRatios[pair])
                    .post();
            if (pair > 0) {
                model.arithm(drivers[pair], "-", drivers[pair - 1], ">=", GAP).post();
            }
        }
        if (straddles) {
            model.arithm(drivers[0], "<", driven[0]).post();
            model.arithm(drivers[pairs - 1], ">=", driven[pairs - 1]).post();
        }
        return logRatios;
    }

    private static IntVar logOf(Model model, IntVar teeth) {
        IntVar log = model.intVar(LOGS[MIN_TEETH], LOGS[MAX_SUM], true);
        model.element(log, LOGS, teeth).post();
        return log;
    }
}
