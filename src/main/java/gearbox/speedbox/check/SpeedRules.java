package gearbox.speedbox.check;

import gearbox.setting.Decimals;
import gearbox.speedbox.Design;
import gearbox.speedbox.Drive;
import gearbox.speedbox.Formula;
import gearbox.speedbox.InputSpeed;
import gearbox.speedbox.Place;
import gearbox.speedbox.Problem;
import gearbox.speedbox.Rule;
import gearbox.speedbox.Scheme;
import gearbox.speedbox.Speed;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/** The rules on the gearbox as a whole: its formula, the speed of its first shaft, and the speeds of its spindle. */
final class SpeedRules {
    private SpeedRules() {}

    static List<Finding> findings(Problem problem, Design design, InputSpeed input, Motion motion) {
        List<Finding> findings = new ArrayList<>();
        problem.scheme().ifPresent(scheme -> findings.add(formula(scheme, design.structure())));
        findings.add(inputSpeed(problem.drive(), input));
        BigFraction share = problem.limits().tolerancePct().divide(100);
        BigFraction least = BigFraction.ONE.subtract(share);
        BigFraction most = BigFraction.ONE.add(share);
        double tolerancePct = problem.tolerancePct();
        for (int index = 0; index < motion.routes().size(); index++) {
            BigFraction ofTarget = motion.routes().get(index).ofTarget();
            Speed speed = motion.routes().get(index).speed();
            findings.add(new Finding(
                    Rule.TOLERANCE,
                    new Place.OfSpeed(index),
                    ofTarget.compareTo(least) >= 0 && ofTarget.compareTo(most) <= 0,
                    Finding.roomBelow(Math.abs(speed.deviationPct()), tolerancePct),
                    () -> deviation(design, speed, tolerancePct)));
        }
        return findings;
    }

    private static Finding formula(Scheme asked, Formula actual) {
        int stages = actual.terms().size();
        boolean holds = asked.pairCounts().size() == stages
                && IntStream.range(0, stages)
                        .allMatch(stage -> asked.admits(stage, actual.terms().get(stage)));
        return new Finding(
                Rule.FORMULA,
                new Place.Whole(),
                holds,
                holds ? 0 : -1,
                () -> "The teeth follow " + actual + "; the problem asks for " + asked + ".");
    }

    private static Finding inputSpeed(Drive drive, InputSpeed input) {
        int order = input.rpm().compareTo(drive.limitRpm());
        boolean whole = input.rpm().getDenominator().equals(BigInteger.ONE);
        boolean holds =
                drive instanceof Drive.Direct ? order == 0 : order <= 0 && (whole || drive instanceof Drive.Belt);
        double rpm = input.rpm().doubleValue();
        double limit = drive.limitRpm().doubleValue();
        String allowed =
                drive instanceof Drive.Direct ? "" : drive instanceof Drive.Free ? "whole speeds up to " : "up to ";
        return new Finding(
                Rule.INPUT_SPEED,
                new Place.Whole(),
                holds,
                Finding.roomBelow(rpm, limit),
                () -> "The first shaft turns at " + rpm(rpm) + "; the drive allows " + allowed + rpm(limit) + ".");
    }

    private static String deviation(Design design, Speed speed, double tolerancePct) {
        String pairs = IntStream.range(0, speed.route().size())
                .mapToObj(stage -> design.stages()
                        .get(stage)
                        .pairs()
                        .get(speed.route().get(stage))
                        .toString())
                .collect(Collectors.joining(" × "));
        return pairs + " gives " + rpm(speed.actualRpm()) + " for the target " + rpm(speed.targetRpm()) + ", off by "
                + Decimals.signed(speed.deviationPct(), 2) + " %; " + Decimals.upTo(tolerancePct, 2) + " % is allowed.";
    }

    private static String rpm(double speed) {
        return Decimals.significant(speed, 5) + " rpm";
    }
}
