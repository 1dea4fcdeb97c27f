package gearbox.drawing.train;

import gearbox.drawing.Axis;
import gearbox.drawing.Box;
import gearbox.drawing.Drawing;
import gearbox.drawing.Group;
import gearbox.drawing.Pen;
import gearbox.drawing.Plot;
import gearbox.drawing.Point;
import gearbox.drawing.Shape;
import gearbox.drawing.Text;
import gearbox.drawing.Text.Anchor;
import gearbox.train.EpicyclicSet;
import gearbox.train.Exact;
import gearbox.train.Operation;
import gearbox.train.Solution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The lever diagram of each planetary set. The shafts on its axis stand along a lever at their k in n = y + k·x, with the
 * carrier at 0, so that their speeds lie on one straight line: a line for each state of a shifting box.
 */
public final class LeverDiagram {
    private static final double WIDTH = 520;
    private static final double HEIGHT = 220;
    private static final double LINE = 14;

    private final EpicyclicSet set;
    private final Map<String, Double> places = new LinkedHashMap<>();
    private final Map<List<Double>, List<String>> statesByLine = new LinkedHashMap<>();

    private LeverDiagram(Solution solution, EpicyclicSet set) {
        this.set = set;
        places.put(set.carrier(), 0.0);
        set.turns().forEach((shaft, turns) -> {
            boolean planet = solution.mechanism().mounting().carrierOf(shaft).equals(set.carrier());
            if (!planet) places.putIfAbsent(shaft, Exact.toDouble(turns));
        });
        // With only one other shaft on the axis, the planets give the lever its length.
        if (places.size() < 3) set.turns().forEach((shaft, turns) -> places.putIfAbsent(shaft, Exact.toDouble(turns)));
        if (!solution.shifts()) addLine("", solution.operation());
        solution.states().forEach(state -> addLine(state.name(), state.operation()));
    }

    /** One lever beneath another; empty for a train without planets. */
    public static Optional<Drawing> of(Solution solution) {
        List<Shape> shapes = new ArrayList<>();
        double top = 0;
        for (EpicyclicSet set : EpicyclicSet.in(solution.mechanism())) {
            Group lever = new LeverDiagram(solution, set).draw(top);
            shapes.add(lever);
            top = lever.bounds().bottom() + 3 * LINE;
        }
        return shapes.isEmpty() ? Optional.empty() : Optional.of(Drawing.diagram("Lever diagram", shapes));
    }

    /** A line is known by y and x. States that share one are named together. */
    private void addLine(String state, Operation operation) {
        set.relativeRpm(operation).ifPresent(relative -> {
            double carrierRpm = Exact.toDouble(operation.speedRpm(set.carrier()).orElseThrow());
            statesByLine
                    .computeIfAbsent(List.of(carrierRpm, Exact.toDouble(relative)), unused -> new ArrayList<>())
                    .add(state);
        });
    }

    private Group draw(double top) {
        double first = Collections.min(places.values());
        double last = Collections.max(places.values());
        DoubleSummaryStatistics speeds = new DoubleSummaryStatistics();
        speeds.accept(0);
        for (List<Double> line : statesByLine.keySet()) places.values().forEach(k -> speeds.accept(rpm(line, k)));
        double margin = (last - first) / 12;
        double headroom = (speeds.getMax() - speeds.getMin()) / 12;
        Plot plot = new Plot(
                new Box(0, top, WIDTH, top + HEIGHT),
                new Axis("", first - margin, last + margin, false, List.of()),
                Axis.linear("Speed, rpm", speeds.getMin() - headroom, speeds.getMax() + headroom));

        Sheet sheet = new Sheet();
        sheet.draw(Text.at(WIDTH / 2, top - LINE, "The set on " + set.carrier()).inBold());
        sheet.draw(plot.axes());
        sheet.draw(Shape.line(Pen.THIN, 0, plot.y(0), WIDTH, plot.y(0)));
        new TreeMap<>(places).forEach((shaft, k) -> upright(sheet, plot, shaft, k));
        statesByLine.forEach((line, states) -> {
            Point end = plot.at(last, rpm(line, last));
            sheet.draw(Shape.line(Pen.ACCENT, plot.at(first, rpm(line, first)), end));
            for (double k : places.values()) {
                Point at = plot.at(k, rpm(line, k));
                sheet.draw(Shape.circle(Pen.ACCENT.solid(), at, 2.5));
                if (states.equals(List.of(""))) sheet.label(around(at, speedAt(line, k)));
            }
            if (!states.equals(List.of(""))) {
                sheet.label(along(plot.at(first, rpm(line, first)), end, String.join(", ", states)));
            }
        });
        return Group.of("lever", sheet.finish()).with("carrier", set.carrier());
    }

    private static void upright(Sheet sheet, Plot plot, String shaft, double k) {
        double x = plot.x(k);
        double bottom = plot.area().bottom();
        sheet.draw(Shape.line(Pen.HIDDEN, x, plot.area().top(), x, bottom));
        List<Text> rows = new ArrayList<>();
        for (int row = 1; row <= 4; row++) rows.add(Text.at(x, bottom + row * (LINE + 1), shaft));
        sheet.label(rows);
    }

    /** Without the last bits, in which y and k·x fail to cancel at a shaft that is held. */
    private static String speedAt(List<Double> line, double k) {
        double rpm = rpm(line, k);
        return Exact.shown(Math.abs(rpm) < 1e-12 * Math.abs(line.get(0)) ? 0 : rpm);
    }

    private static double rpm(List<Double> line, double k) {
        return line.get(0) + k * line.get(1);
    }

    private static List<Text> around(Point at, String content) {
        List<Text> places = new ArrayList<>();
        for (double rise : new double[] {-11, 11, -24, 24}) {
            places.add(label(at.plus(5, rise), content).anchored(Anchor.START));
            places.add(label(at.plus(-5, rise), content).anchored(Anchor.END));
        }
        return places;
    }

    private static List<Text> along(Point start, Point end, String content) {
        List<Text> places = new ArrayList<>();
        places.add(label(end.plus(7, 0), content).anchored(Anchor.START));
        places.add(label(start.plus(-7, 0), content).anchored(Anchor.END));
        for (int step = 9; step > 0; step--) {
            places.add(label(start.towards(end, step / 10.0).plus(0, -10), content));
        }
        return places;
    }

    private static Text label(Point at, String content) {
        return Text.at(at, content).sized(11).with(Pen.TEXT.inked(Pen.Ink.BLUE));
    }
}
