package gearbox.drawing;

import gearbox.drawing.Text.Anchor;
import java.util.ArrayList;
import java.util.List;

/** Two axes around an area of a diagram. Draw {@link #axes} first, then the data at the places {@link #at} gives. */
public record Plot(Box area, Axis horizontal, Axis vertical) {
    private static final double LABEL_SIZE = 11;
    private static final double GAP = 7;

    public double x(double value) {
        return area.left() + horizontal.fraction(value) * area.width();
    }

    public double y(double value) {
        return area.bottom() - vertical.fraction(value) * area.height();
    }

    public Point at(double horizontalValue, double verticalValue) {
        return new Point(x(horizontalValue), y(verticalValue));
    }

    /** The grid, the frame, and outside them the labels and titles. A label that has no room is left out. */
    public Group axes() {
        List<Shape> shapes = new ArrayList<>();
        List<Text> below = new ArrayList<>();
        List<Text> beside = new ArrayList<>();
        for (Axis.Tick tick : horizontal.ticks()) {
            double x = x(tick.value());
            shapes.add(Shape.line(Pen.GRID, x, area.top(), x, area.bottom()));
            addIfClear(below, Text.at(x, area.bottom() + GAP + LABEL_SIZE / 2, tick.label()));
        }
        for (Axis.Tick tick : vertical.ticks()) {
            double y = y(tick.value());
            shapes.add(Shape.line(Pen.GRID, area.left(), y, area.right(), y));
            addIfClear(beside, Text.at(area.left() - GAP, y, tick.label()).anchored(Anchor.END));
        }
        shapes.add(Shape.rectangle(Pen.THIN, area));
        shapes.addAll(below);
        shapes.addAll(beside);
        double labelWidth = beside.stream().mapToDouble(Text::width).max().orElse(0);
        shapes.add(Text.at(area.centre().x(), area.bottom() + 3 * GAP + LABEL_SIZE, horizontal.title()));
        shapes.add(Text.at(area.left() - labelWidth - 3 * GAP, area.centre().y(), vertical.title())
                .turned(90));
        return Group.of("axes", shapes);
    }

    private static void addIfClear(List<Text> labels, Text text) {
        Text label = text.sized(LABEL_SIZE).with(Pen.NOTE);
        Box room = label.bounds().grown(3);
        if (!label.content().isEmpty()
                && labels.stream().noneMatch(other -> other.bounds().overlaps(room))) {
            labels.add(label);
        }
    }
}
