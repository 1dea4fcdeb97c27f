package gearbox.drawing.speedbox;

import gearbox.drawing.Box;
import gearbox.drawing.Group;
import gearbox.drawing.Pen;
import gearbox.drawing.Pen.Ink;
import gearbox.drawing.Point;
import gearbox.drawing.Shape;
import gearbox.drawing.Text;
import gearbox.drawing.Text.Anchor;
import gearbox.setting.Decimals;
import gearbox.speedbox.Design;
import gearbox.speedbox.Place;
import gearbox.speedbox.Speed;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The table beside a ray diagram's spindle: for each route its target, its speed and its deviation. */
final class SpeedColumns {
    static final double ROW = 15;

    private static final double LEADER = 24;
    private static final double COLUMN = 48;
    private static final Pen BACKING = Pen.TEXT.on("plaque").filled(Ink.WHITE);

    private SpeedColumns() {}

    /** The rows stand level with their targets where there is room; {@code y} gives the height of a speed. */
    static List<Shape> beside(Point spindleTop, Design design, DoubleUnaryOperator y) {
        List<Speed> speeds = design.speeds();
        double[] heights = Spacing.apart(
                speeds.stream()
                        .mapToDouble(speed -> -y.applyAsDouble(speed.targetRpm()))
                        .toArray(),
                ROW);
        double left = spindleTop.x() + LEADER;
        double width = Math.max(
                COLUMN,
                10
                        + speeds.stream()
                                .flatMap(speed -> cells(speed).stream())
                                .mapToDouble(
                                        cell -> Text.at(0, 0, cell).inBold().width())
                                .max()
                                .orElseThrow());
        double headY = Math.min(spindleTop.y() - 12, -heights[heights.length - 1] - ROW - 3);
        List<Shape> shapes = new ArrayList<>();
        row(List.of("target", "rpm", "off, %"), left, headY, width)
                .forEach(text -> shapes.add(text.sized(11).with(Pen.NOTE)));
        for (int index = 0; index < speeds.size(); index++) {
            Speed speed = speeds.get(index);
            double rowY = -heights[index];
            Box box = new Box(left, rowY - ROW / 2, left + 3 * width + 5, rowY + ROW / 2);
            Breaches breaches = Breaches.of(design).at(new Place.OfSpeed(index));
            Point node = new Point(spindleTop.x(), y.applyAsDouble(speed.actualRpm()));
            List<Text> cells = row(cells(speed), left, rowY, width);
            Pen pen = breaches.any() ? Pen.BREACH : Pen.TEXT;
            boolean spare = index + 1 < speeds.size() && speeds.get(index + 1).targetRpm() == speed.targetRpm();
            Text target = spare
                    ? Text.at(cells.get(0).at(), "also")
                            .anchored(Anchor.END)
                            .sized(11)
                            .with(Pen.NOTE)
                    : cells.get(0).inBold();
            Text off = cells.get(2).with(pen);
            shapes.add(Group.of(
                            "speed",
                            Shape.rectangle(BACKING, box),
                            Shape.line(Pen.GRID, node, new Point(left, rowY), new Point(left + 4, rowY)),
                            target,
                            cells.get(1).with(pen),
                            breaches.any() ? off.inBold() : off.with(Pen.NOTE))
                    .with("routes", index));
            breaches.mark(Marks.breach(node)).ifPresent(shapes::add);
        }
        return shapes;
    }

    private static List<String> cells(Speed speed) {
        return List.of(
                Marks.rpm(speed.targetRpm()), Marks.rpm(speed.actualRpm()), Decimals.signed(speed.deviationPct(), 2));
    }

    private static List<Text> row(List<String> cells, double left, double y, double width) {
        return IntStream.range(0, cells.size())
                .mapToObj(i -> Text.at(left + (i + 1) * width, y, cells.get(i)).anchored(Anchor.END))
                .toList();
    }
}
