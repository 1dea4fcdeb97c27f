package gearbox.teeth;

import gearbox.train.synthesis.Direction;
import gearbox.train.synthesis.PlanetaryDrive;
import gearbox.train.synthesis.PlanetaryDrive.Layout;
import gearbox.train.synthesis.PlanetaryDrive.Member;
import gearbox.train.synthesis.PlanetaryRules;
import gearbox.train.synthesis.PlanetarySet;
import gearbox.train.synthesis.PlanetarySet.Ring;
import gearbox.train.synthesis.Whole;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;

/**
 * The Choco model of a planetary set. The sun and the planet's steps are chosen, and the rings follow from them.
 * A simple set has one step and one ring; a stepped set has a ring on its second step; a Wolfrom set, on both.
 */
final class PlanetaryModel extends TeethModel {
    private final PlanetaryRules rules;
    private final PlanetaryDrive drive;
    private final IntVar sun;
    /** The teeth of each step of a planet. */
    private final IntVar[] steps;
    /** For each step, the distance from the axis to the planet's pin in its own teeth: 2a / m. */
    private final IntVar[] spans;
    /** The ring of each step, from {@link #firstRingStep} on. */
    private final IntVar[] rings;

    private final int firstRingStep;
    private final double moduleRatio;

    PlanetaryModel(PlanetaryRules rules, Podium podium) {
        super(podium);
        this.rules = rules;
        this.drive = rules.drive();
        int stepCount = drive.layout() == Layout.SIMPLE ? 1 : 2;
        int least = rules.supply().minTeeth();
        int most = rules.supply().maxTeeth();
        this.firstRingStep = drive.layout() == Layout.STEPPED ? 1 : 0;
        this.moduleRatio = rules.moduleMm(0).divide(rules.moduleMm(1)).doubleValue();
        this.sun = model.intVar("sun", least, most, true);
        this.steps = model.intVarArray("planet", stepCount, least, most, true);
        this.spans = model.intVarArray("span", stepCount, 1, 2 * most, true);
        this.rings = model.intVarArray("ring", stepCount - firstRingStep, least, most, true);
    }

    @Override
    IntVar[] postRules() {
        IntVar[] chosen = ArrayUtils.append(new IntVar[] {sun}, steps);
        model.post(holds("reduction", this::reducesAsWanted, chosen), smallEnough(ArrayUtils.append(chosen, rings)));
        model.arithm(sun, "+", steps[0], "=", spans[0]).post();
        if (steps.length > 1) model.post(sameDistance(spans[0], rules.moduleMm(0), spans[1], rules.moduleMm(1)));
        for (int ring = 0; ring < rings.length; ring++) {
            model.post(coaxial(ring), equallySpaced(ring, chosen), withinDiameter(ring));
        }
        rules.ringDiameter().ifPresent(aim -> model.post(ringBetween(0, aim.leastMm(), aim.mostMm())));
        if (rules.planets() > 1) {
            for (int step = 0; step < steps.length; step++) model.post(neighboursClear(step));
        }
        return chosen;
    }

    @Override
    Optional<PlanetarySet> train() {
        List<Ring> chosen = IntStream.range(0, rings.length)
                .mapToObj(ring -> new Ring(rings[ring].getValue(), steps[firstRingStep + ring].getValue()))
                .toList();
        return Optional.of(new PlanetarySet(drive, sun.getValue(), steps[0].getValue(), chosen));
    }

    /** A ring surrounds the planets: z_r = 2a / m + z_p. */
    private Constraint coaxial(int ring) {
        int step = firstRingStep + ring;
        return model.arithm(spans[step], "+", steps[step], "=", rings[ring]);
    }

    /** With plain planets, z_s + z_r = k N. With stepped ones, z_s z_p2 + z_r z_p1 = k N gcd(z_p1, z_p2). */
    private Constraint equallySpaced(int ring, IntVar[] chosen) {
        int planets = rules.planets();
        if (firstRingStep + ring == 0) {
            IntVar k = model.intVar("k", 0, (sun.getUB() + rings[0].getUB()) / planets, true);
            return model.scalar(new IntVar[] {sun, rings[0], k}, new int[] {1, 1, -planets}, "=", 0);
        }
        return holds(
                "equal spacing",
                z -> ((long) z[0] * z[2] + ringTeeth(z, 1) * z[1]) / ArithmeticUtils.gcd(z[1], z[2]) % planets == 0,
                chosen);
    }

    /** (2a / m) sin(π/N) > z_p + 2, by a table of the largest planet for each distance. */
    private Constraint neighboursClear(int step) {
        double sine = Math.sin(Math.PI / rules.planets());
        int[] largest = new int[spans[step].getUB() + 1];
        Arrays.setAll(largest, span -> Math.max(0, (int) Math.ceil(span * sine) - 3));
        return model.arithm(steps[step], "<=", lookUp(largest, spans[step]));
    }

    private Constraint withinDiameter(int ring) {
        return rules.maxRingDiameterMm()
                .map(mostMm -> ringBetween(ring, BigFraction.ZERO, mostMm))
                .orElseGet(model::trueConstraint);
    }

    private Constraint ringBetween(int ring, BigFraction leastMm, BigFraction mostMm) {
        BigFraction moduleMm = rules.ringModuleMm(ring);
        return between(rings[ring], Whole.ceiling(leastMm.divide(moduleMm)), Whole.floor(mostMm.divide(moduleMm)));
    }

    /** Willis's equation on the sun and the steps. Two rings of equal ratio lock together, and drive nothing. */
    private boolean reducesAsWanted(int[] z) {
        long held = seenFromCarrier(drive.held(), z);
        long input = seenFromCarrier(drive.input(), z) - held;
        long output = seenFromCarrier(drive.output(), z) - held;
        if (input == 0 || output == 0) return false;
        double reduction = Math.abs((double) input / output);
        Direction direction = (input > 0) == (output > 0) ? Direction.SAME : Direction.OPPOSITE;
        return reduction >= podium.leastReduction()
                && reduction <= podium.greatestReduction()
                && rules.direction().orElse(direction) == direction;
    }

    /** A member's turns while a planet makes z_s z_r1 z_r2 on its pin. Whole numbers, as the differences are small. */
    private long seenFromCarrier(Member member, int[] z) {
        int lastStep = steps.length - 1;
        long firstRing = ringTeeth(z, firstRingStep);
        long lastRing = ringTeeth(z, lastStep);
        return switch (member) {
            case SUN -> -z[1] * firstRing * lastRing;
            case RING -> lastRing * z[1 + firstRingStep] * z[0];
            case RING2 -> firstRing * z[1 + lastStep] * z[0];
            case CARRIER -> 0;
        };
    }

    /** The ring of a step. Rounding changes it only for teeth that the coaxial rule rejects anyway. */
    private long ringTeeth(int[] z, int step) {
        return Math.round((z[0] + z[1]) * (step == 0 ? 1 : moduleRatio)) + z[1 + step];
    }
}
