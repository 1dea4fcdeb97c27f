package gearbox.search.core;

import gearbox.speedbox.Drive;
import gearbox.speedbox.Limits;
import gearbox.speedbox.Problem;
import gearbox.speedbox.Scheme;
import gearbox.speedbox.Term;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A problem as the core needs it: its targets and limits as logarithms and small tables. */
public final class Space {
    private static final int MOST_LISTED_INPUTS = 1200;

    final double[] logTargets;
    final Drive drive;
    final double logSlowestInput;
    final double logFastestInput;
    final Costs costs;
    /** The log of each speed of the drive; empty when they are so many that they count as continuous. */
    private final double[] logInputs;

    final int minTeeth;
    final int maxToothSum;
    /** At least 1, since the pairs of a stage differ. */
    final int toothGap;

    final double logMaxRange;
    final boolean straddle;
    final boolean clearance;
    /** For each tooth sum, the drivers that the limits on teeth and on ratios allow. */
    final int[] leastDriver;

    final int[] mostDriver;
    /** Bounds on the log ratio of any pair. */
    final double logLeastRatio;

    final double logMostRatio;
    private final @Nullable Scheme scheme;

    public Space(Problem problem) {
        Limits limits = problem.limits();
        logTargets = new double[problem.speeds()];
        for (int i = 0; i < logTargets.length; i++) {
            logTargets[i] = Math.log(problem.series().targetsRpm().get(i));
        }
        drive = problem.drive();
        boolean driven = drive.speedCount() > 0;
        logSlowestInput = driven ? Math.log(drive.rpm(0)) - Logs.MARGIN : Double.POSITIVE_INFINITY;
        logFastestInput = driven ? Math.log(drive.rpm(drive.speedCount() - 1)) + Logs.MARGIN : Double.NEGATIVE_INFINITY;
        logInputs = new double[drive.speedCount() <= MOST_LISTED_INPUTS ? drive.speedCount() : 0];
        Arrays.setAll(logInputs, index -> Math.log(drive.rpm(index)));
        costs = new Costs(problem.objective().cost(), problem.duty());
        scheme = problem.scheme().orElse(null);

        minTeeth = limits.minTeeth();
        maxToothSum = limits.maxToothSum();
        toothGap = Math.max(1, limits.minToothGap());
        straddle = limits.straddle();
        clearance = limits.clearance();

        double minRatio = limits.minRatio().doubleValue();
        double maxRatio = limits.maxRatio().doubleValue();
        leastDriver = new int[maxToothSum + 1];
        mostDriver = new int[maxToothSum + 1];
        for (int sum = 0; sum <= maxToothSum; sum++) {
            // i = z / (S − z), so z = S·i / (1 + i).
            leastDriver[sum] = Math.max(minTeeth, (int) Math.ceil(sum * minRatio / (1 + minRatio) - Logs.MARGIN));
            mostDriver[sum] = Math.min(sum - minTeeth, (int) (sum * maxRatio / (1 + maxRatio) + Logs.MARGIN));
        }
        double logWidest = Math.log(Math.max(1, (maxToothSum - minTeeth) / (double) minTeeth));
        logLeastRatio = Math.max(Math.log(minRatio), -logWidest) - Logs.MARGIN;
        logMostRatio = Math.min(Math.log(maxRatio), logWidest) + Logs.MARGIN;
        logMaxRange = Math.min(Math.log(limits.maxRange().doubleValue()) + Logs.MARGIN, logMostRatio - logLeastRatio);
    }

    /** The fastest log speed of the drive that is not above this one; negative infinity if there is none. */
    double inputAtMost(double logRpm) {
        if (logRpm < logSlowestInput) return Double.NEGATIVE_INFINITY;
        if (logInputs.length == 0 || logRpm >= logFastestInput) return Math.min(logRpm, logFastestInput);
        int index = Arrays.binarySearch(logInputs, logRpm + Logs.MARGIN);
        return logInputs[Math.max(0, index < 0 ? -index - 2 : index)] + Logs.MARGIN;
    }

    /** Whether the formula or arrangement that was asked for lets the term stand at this stage. */
    boolean admits(int stage, Term term) {
        return scheme == null || scheme.admits(stage, term);
    }
}
