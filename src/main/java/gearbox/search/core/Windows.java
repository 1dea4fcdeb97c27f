package gearbox.search.core;

import gearbox.speedbox.Term;

/**
 * What the stages after a shaft ask of its speeds.
 *
 * <p>The stages before the shaft give it one speed for each offset Σ j·X. Every route onward from that speed wants it
 * to be one value, to hit its target exactly; these are the least and the most of those wishes, as logarithms. A
 * tolerance t then allows from most + ln(1 − t) to least + ln(1 + t), and nothing else about the later stages matters.
 */
final class Windows {
    final double[] least;
    final double[] most;

    Windows(int speeds) {
        least = new double[speeds];
        most = new double[speeds];
    }

    /** The spindle's: each speed wants to be its target. */
    static Windows ofSpindle(Space space) {
        Windows windows = new Windows(space.logTargets.length);
        System.arraycopy(space.logTargets, 0, windows.least, 0, space.logTargets.length);
        System.arraycopy(space.logTargets, 0, windows.most, 0, space.logTargets.length);
        return windows;
    }

    /** Becomes the windows one stage nearer the input, and returns the widest spread of wishes for one speed. */
    double stepBack(Windows after, Term term, double[] logRatios, int[] offsets) {
        int pairs = term.pairs();
        int characteristic = term.characteristic();
        double spread = 0;
        for (int offset : offsets) {
            double low = after.least[offset] - logRatios[0];
            double high = after.most[offset] - logRatios[0];
            for (int pair = 1, at = offset + characteristic; pair < pairs; pair++, at += characteristic) {
                double lowHere = after.least[at] - logRatios[pair];
                double highHere = after.most[at] - logRatios[pair];
                if (lowHere < low) low = lowHere;
                if (highHere > high) high = highHere;
            }
            least[offset] = low;
            most[offset] = high;
            if (high - low > spread) spread = high - low;
        }
        return spread;
    }

    /** The largest log step that any wish asks for between the speeds at offset + from and offset + to. */
    double longestStep(int[] offsets, int from, int to) {
        double longest = Double.NEGATIVE_INFINITY;
        for (int offset : offsets) {
            double step = most[offset + to] - least[offset + from];
            if (step > longest) longest = step;
        }
        return longest;
    }

    /**
     * A floor on the spread of the finished design. Two pairs of a stage make one step at every offset, so the spread
     * is at least half the difference between the longest and the shortest step asked of them. It is also at least what
     * the stage must overshoot the shortest by, or fall short of the longest.
     */
    double spreadForcedBy(StageSet set, double longestPossible) {
        double spread = 0;
        for (StageSet.Branch branch : set.branches) {
            int characteristic = branch.term.characteristic();
            int[] offsets = branch.rest.offsets;
            double[] leastStep = branch.tableAnywhere().leastStep;
            for (int to = 1; to < leastStep.length; to++) {
                for (int from = 0; from < to; from++) {
                    double longest = longestStep(offsets, from * characteristic, to * characteristic);
                    double shortest = -longestStep(offsets, to * characteristic, from * characteristic);
                    double step = (longest + shortest) / 2;
                    if (from == 0 && step < leastStep[to]) step = leastStep[to];
                    if (step - shortest > spread) spread = step - shortest;
                    if (longest - longestPossible > spread) spread = longest - longestPossible;
                }
            }
        }
        return spread;
    }
}
