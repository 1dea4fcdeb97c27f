package gearbox.speedbox.check;

import gearbox.setting.Decimals;
import gearbox.speedbox.Design;
import gearbox.speedbox.Duty;
import gearbox.speedbox.Gear;
import gearbox.speedbox.Place;
import gearbox.speedbox.Problem;
import gearbox.speedbox.Rule;
import gearbox.speedbox.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The rules that rest on modules and diameters: strength and clearance. */
final class SizeRules {
    /** Limits are inclusive, and a sum such as 83.8 + 11.2 must not miss 95 by its rounding. */
    private static final double ROUNDING = 1e-12;

    private final Problem problem;
    private final Design design;
    private final boolean modulesAssumed;

    SizeRules(Problem problem, Design design, boolean modulesAssumed) {
        this.problem = problem;
        this.design = design;
        this.modulesAssumed = modulesAssumed;
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        List<Stage> stages = design.stages();
        for (int index = 0; index < stages.size(); index++) {
            Stage stage = stages.get(index);
            boolean oneModule = stage.modulesMm().stream().allMatch(module -> module == stage.moduleMm());
            for (int pair = 0; pair < stage.pairs().size(); pair++) {
                Place.OfPair place = new Place.OfPair(index, pair);
                if (!oneModule || isSmallestDriver(stage, pair)) findings.add(strength(place));
                if (problem.limits().clearance()) findings.addAll(clearance(place));
            }
        }
        return findings;
    }

    private static boolean isSmallestDriver(Stage stage, int pair) {
        int teeth = stage.pairs().get(pair).driver();
        return stage.pairs().stream().allMatch(other -> other.driver() >= teeth);
    }

    private Finding strength(Place.OfPair place) {
        Duty duty = problem.duty();
        Gear driver = design.stages().get(place.stage()).driver(place.pair());
        double torqueNm = design.shafts().get(place.stage()).torqueNm();
        double least = Handbook.leastModuleMm(duty, 1000 * torqueNm, driver.teeth());
        return atLeast(
                Rule.MODULE,
                place,
                driver.moduleMm(),
                least,
                () -> "the " + driver.teeth() + "-tooth driver has a module of " + Decimals.upTo(driver.moduleMm(), 3)
                        + " mm; for " + Decimals.significant(torqueNm, 4) + " N·m the method asks for "
                        + Decimals.upTo(least, 3) + " mm" + (duty.relative() ? ", at an assumed 1 kW" : "") + ".");
    }

    private List<Finding> clearance(Place.OfPair place) {
        int index = place.stage();
        Gear driver = design.stages().get(index).driver(place.pair());
        Gear driven = design.stages().get(index).driven(place.pair());
        List<Finding> findings = new ArrayList<>(List.of(rim(place, driver, index), rim(place, driven, index + 1)));
        if (index > 0) findings.add(misses(place, driver, index, index - 1));
        if (index + 1 < design.stages().size()) findings.add(misses(place, driven, index + 1, index + 2));
        return findings;
    }

    /** (z − 6.5)·m ≥ d. */
    private Finding rim(Place.OfPair place, Gear gear, int shaft) {
        double boreMm = (gear.teeth() - Handbook.RIM_TEETH) * gear.moduleMm();
        double diameterMm = design.shafts().get(shaft).diameterMm();
        return atLeast(
                Rule.CLEARANCE,
                place,
                boreMm,
                diameterMm,
                () -> "the " + gear.teeth() + "-tooth gear keeps a rim of two modules on a bore of up to " + mm(boreMm)
                        + "; its shaft " + (shaft + 1) + " is " + mm(diameterMm) + " thick." + assumption());
    }

    /** m (z + 2)/2 + d/2 ≤ a, for the shaft on the gear's other side. */
    private Finding misses(Place.OfPair place, Gear gear, int shaft, int otherShaft) {
        double centreMm = design.stages().get(Math.min(shaft, otherShaft)).centreMm();
        double radiusMm = design.shafts().get(otherShaft).diameterMm() / 2;
        return atLeast(
                Rule.CLEARANCE,
                place,
                centreMm,
                gear.tipRadiusMm() + radiusMm,
                () -> "the " + gear.teeth() + "-tooth gear on shaft " + (shaft + 1) + " has a tip radius of "
                        + mm(gear.tipRadiusMm()) + "; shaft " + (otherShaft + 1) + ", of radius " + mm(radiusMm)
                        + ", is "
                        + mm(centreMm) + " away and needs " + mm(gear.tipRadiusMm() + radiusMm) + "." + assumption());
    }

    private static Finding atLeast(Rule rule, Place.OfPair place, double value, double least, Supplier<String> what) {
        double margin = Finding.roomAbove(value, least);
        return new Finding(
                rule, place, margin >= -ROUNDING, margin, () -> "Stage " + (place.stage() + 1) + ": " + what.get());
    }

    private String assumption() {
        if (!modulesAssumed) return "";
        return " This rests on modules assumed from the method"
                + (problem.duty().relative() ? " for 1 kW" : "") + "; give modules to check your own.";
    }

    private static String mm(double length) {
        return Decimals.upTo(length, 2) + " mm";
    }
}
