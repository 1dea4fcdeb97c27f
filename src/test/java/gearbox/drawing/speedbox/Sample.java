package gearbox.drawing.speedbox;

import gearbox.speedbox.Design;
import gearbox.speedbox.GearPair;
import gearbox.speedbox.Outcome;
import gearbox.speedbox.Problem;
import gearbox.speedbox.check.Checker;
import gearbox.speedbox.check.Draft;
import java.util.Arrays;
import java.util.List;

/** Gearboxes of every kind that has to be drawn, given by their teeth so that no search is needed. */
public enum Sample {
    SIX(Problem.of(6, 160, 500), "26/42 30/38 34/34, 17/33 25/25"),
    NINE_DIRECT(Problem.of(9, 180, 1800).with("input", 1320), "20/53 24/49 29/44, 17/46 29/34 42/21"),
    TWELVE_BELT(
            Problem.of(12, 25, 600).with("motor", 1440).with("power", 2.25).with("name", "lathe headstock"),
            "21/34 25/30 29/26, 19/44 32/31, 17/46 42/21"),
    FOURTEEN_OVERLAPPING(Problem.of(14, 20, 400), "28/47 32/43 36/39, 17/41 26/32 36/22, 17/52 35/34"),
    EIGHTEEN(
            Problem.of(18, 35, 650).with("motor", 1440).with("power", 3.75).with("material", "40Ni2Cr1Mo28"),
            "37/57 41/53 45/49, 25/67 35/57 47/45, 19/74 51/42"),
    TWENTY_FOUR(
            Problem.of(24, 31.5, 1600).with("motor", 1440), "22/37 27/32 32/27, 43/51 47/47, 17/67 56/28, 17/46 32/31"),
    FIXED_PAIR(Problem.of(6, 16, 50).with("input", 450), "19/69 23/65 27/61, 19/37 28/28, 17/68"),
    FOUR_PAIRS(Problem.of(8, 100, 500).with("power", 2), "24/48 28/44 32/40 36/36, 20/50 35/35"),
    BY_HAND_CLASHING(
            Problem.of(12, 25, 600).with("input", 450).with("power", 2.25).with("module", "uniform"),
            "20/65 25/60 30/55, 20/35 31/24, 20/64 53/31"),
    BY_HAND_UNEQUAL_SUMS(Problem.of(6, 160, 500).with("input", 500).with("power", 4), "20/32 22/28 24/24, 15/30 30/30");

    public final Problem problem;
    public final Design design;

    Sample(Problem problem, String teeth) {
        this.problem = problem;
        this.design = checked(problem, teeth);
    }

    /** The design with teeth such as "20/48 24/44, 20/63 35/48". */
    public static Design checked(Problem problem, String teeth) {
        return Checker.check(
                problem,
                Draft.of(Arrays.stream(teeth.split(", ")).map(Sample::pairs).toList()));
    }

    public static List<GearPair> pairs(String teeth) {
        return Arrays.stream(teeth.split(" "))
                .map(pair -> pair.split("/"))
                .map(pair -> new GearPair(Integer.parseInt(pair[0]), Integer.parseInt(pair[1])))
                .toList();
    }

    public Outcome outcome() {
        return Outcome.checked(problem, List.of(design));
    }
}
