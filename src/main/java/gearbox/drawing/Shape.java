package gearbox.drawing;

import java.util.ArrayList;
import java.util.List;

/** Something to draw. Later shapes lie over earlier ones. */
public sealed interface Shape permits Shape.Polyline, Shape.Circle, Shape.Arc, Text, Group {

    /** The space that it takes, without the weight of its line. */
    Box bounds();

    static Polyline line(Pen pen, double x1, double y1, double x2, double y2) {
        return line(pen, new Point(x1, y1), new Point(x2, y2));
    }

    /** Straight lines through the points. */
    static Polyline line(Pen pen, Point... points) {
        return new Polyline(pen, List.of(points), false);
    }

    static Polyline polygon(Pen pen, Point... corners) {
        return new Polyline(pen, List.of(corners), true);
    }

    static Polyline rectangle(Pen pen, Box box) {
        return new Polyline(pen, box.corners(), true);
    }

    static Circle circle(Pen pen, Point centre, double radius) {
        return new Circle(pen, centre, radius);
    }

    /** A filled arrowhead that points from {@code tail} at {@code tip}. */
    static Polyline arrowhead(Pen pen, Point tail, Point tip, double length) {
        double back = tip.degreesTo(tail);
        return polygon(pen.solid().width(0), tip, tip.polar(length, back - 15), tip.polar(length, back + 15));
    }

    /** Straight lines through points; a closed one returns to its start and takes the pen's fill. */
    record Polyline(Pen pen, List<Point> points, boolean closed) implements Shape {
        public Polyline {
            if (points.size() < 2) throw new IllegalArgumentException("a line needs two points, got " + points);
            points = List.copyOf(points);
        }

        @Override
        public Box bounds() {
            return Box.through(points);
        }
    }

    /** A circle, with the pen's fill. */
    record Circle(Pen pen, Point centre, double radius) implements Shape {
        public Circle {
            if (!(radius > 0)) throw new IllegalArgumentException("a radius must be above 0, got " + radius);
        }

        @Override
        public Box bounds() {
            return Box.centred(centre, 2 * radius, 2 * radius);
        }
    }

    /** Less than a whole circle, running anticlockwise as seen on paper; 0° is three o'clock. */
    record Arc(Pen pen, Point centre, double radius, double fromDegrees, double toDegrees) implements Shape {
        public Arc {
            if (!(radius > 0 && fromDegrees < toDegrees && toDegrees < fromDegrees + 360)) {
                throw new IllegalArgumentException(
                        "not an arc: radius " + radius + " from " + fromDegrees + "° to " + toDegrees + "°");
            }
        }

        public Point start() {
            return centre.polar(radius, fromDegrees);
        }

        public Point end() {
            return centre.polar(radius, toDegrees);
        }

        @Override
        public Box bounds() {
            List<Point> extremes = new ArrayList<>(List.of(start(), end()));
            for (int quarter = (int) Math.ceil(fromDegrees / 90); quarter * 90 < toDegrees; quarter++) {
                extremes.add(centre.polar(radius, quarter * 90));
            }
            return Box.through(extremes);
        }
    }
}
