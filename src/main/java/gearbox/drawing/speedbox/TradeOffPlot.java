package gearbox.drawing.speedbox;

import gearbox.drawing.Axis;
import gearbox.drawing.Box;
import gearbox.drawing.Drawing;
import gearbox.drawing.Group;
import gearbox.drawing.Pen;
import gearbox.drawing.Plot;
import gearbox.drawing.Point;
import gearbox.drawing.Shape;
import gearbox.drawing.Text;
import gearbox.speedbox.Design;
import gearbox.speedbox.Measure;
import gearbox.speedbox.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Designs as points of cost against deviation, numbered from 1 where there is room. */
public final class TradeOffPlot {
    private static final Box AREA = new Box(0, 0, 600, 280);
    private static final Box SMALL_AREA = new Box(0, 0, 400, 140);
    private static final double RADIUS = 4;
    private static final int MOST_NUMBERED = 30;

    private final List<Design> designs;
    private final Measure cost;
    private final Box area;
    private final Plot plot;
    private final List<Shape> shapes = new ArrayList<>();

    private TradeOffPlot(List<Design> designs, Measure cost, Box area) {
        this.designs = designs;
        this.cost = cost;
        this.area = area;
        this.plot = new Plot(area, axis(Measure.DEVIATION), axis(cost));
        shapes.add(plot.axes());
    }

    /** The designs of an outcome, which must have one; a front is joined by steps. Design {@code shown} is filled. */
    public static Drawing of(Outcome outcome, int shown) {
        return of(outcome, shown, AREA);
    }

    /** The same in less room, with lettering of the same size. */
    public static Drawing small(Outcome outcome, int shown) {
        return of(outcome, shown, SMALL_AREA);
    }

    private static Drawing of(Outcome outcome, int shown, Box area) {
        TradeOffPlot plot = new TradeOffPlot(
                outcome.designs(), outcome.problem().objective().cost(), area);
        if (outcome.front()) plot.steps();
        return plot.draw(shown);
    }

    /** Any designs, at least one, by a measure of their cost. Design {@code shown} is filled. */
    public static Drawing of(List<Design> designs, Measure cost, int shown) {
        return new TradeOffPlot(designs, cost, AREA).draw(shown);
    }

    private Axis axis(Measure measure) {
        DoubleSummaryStatistics values =
                designs.stream().mapToDouble(measure::of).summaryStatistics();
        double room = (values.getMax() - values.getMin()) / 25;
        String title = measure.label() + (measure.unit().isEmpty() ? "" : ", " + measure.unit());
        return Axis.linear(title, Math.max(0, values.getMin() - room), values.getMax() + room);
    }

    /** The least cost for each allowed deviation: level until the next design comes within reach. */
    private void steps() {
        List<Point> corners = new ArrayList<>();
        for (Point point : designs.stream()
                .map(this::at)
                .sorted(Comparator.comparingDouble(Point::x))
                .toList()) {
            if (!corners.isEmpty()) {
                corners.add(new Point(point.x(), corners.get(corners.size() - 1).y()));
            }
            corners.add(point);
        }
        if (corners.size() > 1) shapes.add(new Shape.Polyline(Marks.RAY.width(1), corners, false));
    }

    private Drawing draw(int shown) {
        for (int index = 0; index < designs.size(); index++) {
            if (index != shown) shapes.add(point(index, Marks.NODE));
        }
        shapes.add(point(shown, Marks.NODE.solid()));
        List<Box> taken = new ArrayList<>(designs.stream()
                .map(design -> Box.centred(at(design), 2 * RADIUS, 2 * RADIUS))
                .toList());
        number(shown, taken);
        for (int index = 0; index < designs.size() && designs.size() <= MOST_NUMBERED; index++) {
            if (index != shown) number(index, taken);
        }
        return Drawing.diagram("The designs by " + cost.label() + " and deviation", shapes);
    }

    private Shape point(int index, Pen pen) {
        Design design = designs.get(index);
        return Group.of("point", Shape.circle(pen, at(design), RADIUS))
                .titled((index + 1) + ": " + design.formula() + ", " + cost.withUnit(cost.of(design)) + ", "
                        + Measure.DEVIATION.withUnit(design.deviationPct()))
                .with("design", index);
    }

    private void number(int index, List<Box> taken) {
        for (int degrees : new int[] {45, 135, -45, -135, 90, -90}) {
            Text label = Text.at(at(designs.get(index)).polar(15, degrees), Integer.toString(index + 1))
                    .sized(11);
            Box room = label.bounds();
            if (area.union(room).equals(area) && taken.stream().noneMatch(room::overlaps)) {
                taken.add(room.grown(1));
                shapes.add(label);
                return;
            }
        }
    }

    private Point at(Design design) {
        return plot.at(design.deviationPct(), cost.of(design));
    }
}
