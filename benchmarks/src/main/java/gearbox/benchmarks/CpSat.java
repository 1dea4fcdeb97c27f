package gearbox.benchmarks;

import static gearbox.benchmarks.Kinematics.GAP;
import static gearbox.benchmarks.Kinematics.MAX_SUM;
import static gearbox.benchmarks.Kinematics.MIN_TEETH;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** A peer: OR-Tools CP-SAT on two workers, with the product of the drivers and of the driven gears of each route. */
final class CpSat {
    private static final long SCALE = 10_000_000;

    static {
        Loader.loadNativeLibraries();
    }

    private final CpModel model = new CpModel();
    private final IntVar[][] drivers;
    private final IntVar[][] driven;
    private final Map<String, IntVar> products = new HashMap<>();

    private CpSat(int stages) {
        drivers = new IntVar[stages][];
        driven = new IntVar[stages][];
    }

    static int leastToothSum(Kinematics box) {
        return new CpSat(box.pairs().length).solve(box);
    }

    private int solve(Kinematics box) {
        IntVar[] sums = new IntVar[drivers.length];
        Arrays.setAll(sums, stage -> addStage(stage, box.pairs()[stage]));
        for (Kinematics.Route route : box.routes()) {
            LinearExpr up = LinearExpr.term(product("up", drivers, route.pairs()), SCALE);
            IntVar down = product("down", driven, route.pairs());
            model.addGreaterOrEqual(up, LinearExpr.term(down, (long) Math.ceil(SCALE * route.leastRatio())));
            model.addLessOrEqual(up, LinearExpr.term(down, (long) Math.floor(SCALE * route.mostRatio())));
        }
        model.minimize(LinearExpr.sum(sums));
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(2);
        CpSolverStatus status = solver.solve(model);
        if (status != CpSolverStatus.OPTIMAL) throw new IllegalStateException("CP-SAT ended as " + status);
        return (int) Math.round(solver.objectiveValue());
    }

    private IntVar addStage(int stage, int pairs) {
        IntVar sum = model.newIntVar(2 * MIN_TEETH, MAX_SUM, "");
        IntVar[] up = new IntVar[pairs];
        IntVar[] down = new IntVar[pairs];
        for (int pair = 0; pair < pairs; pair++) {
            up[pair] = model.newIntVar(MIN_TEETH, MAX_SUM - MIN_TEETH, "");
            down[pair] = model.newIntVar(MIN_TEETH, MAX_SUM - MIN_TEETH, "");
            model.addEquality(LinearExpr.sum(new IntVar[] {up[pair], down[pair]}), sum);
            model.addGreaterOrEqual(LinearExpr.term(up[pair], 4), down[pair]);
            model.addLessOrEqual(up[pair], LinearExpr.term(down[pair], 2));
            if (pair > 0) model.addGreaterOrEqual(up[pair], LinearExpr.affine(up[pair - 1], 1, GAP));
        }
        if (stage > 0) {
            model.addLessThan(up[0], down[0]);
            model.addGreaterOrEqual(up[pairs - 1], down[pairs - 1]);
        }
        drivers[stage] = up;
        driven[stage] = down;
        return sum;
    }

    /** Routes that start alike share the products of their first stages. */
    private IntVar product(String side, IntVar[][] teeth, int[] route) {
        int last = route.length - 1;
        if (last == 0) return teeth[0][route[0]];
        IntVar before = product(side, teeth, Arrays.copyOf(route, last));
        return products.computeIfAbsent(side + Arrays.toString(route), name -> {
            IntVar product = model.newIntVar(1, (long) Math.pow(MAX_SUM, route.length), name);
            model.addMultiplicationEquality(product, before, teeth[last][route[last]]);
            return product;
        });
    }
}
