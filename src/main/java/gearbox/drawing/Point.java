package gearbox.drawing;

/** A place in a drawing: x runs to the right and y runs down. */
public record Point(double x, double y) {
    public Point {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException("a point must be finite, got " + x + ", " + y);
        }
    }

    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    /** The point at a distance from this one, in a direction anticlockwise from three o'clock as seen on paper. */
    public Point polar(double distance, double degrees) {
        double angle = Math.toRadians(degrees);
        return plus(distance * Math.cos(angle), -distance * Math.sin(angle));
    }

    /** The point that lies the given fraction of the way to the other. */
    public Point towards(Point other, double fraction) {
        return plus((other.x - x) * fraction, (other.y - y) * fraction);
    }

    public double distanceTo(Point other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    /** The direction of the other point, as {@link #polar} takes it. */
    public double degreesTo(Point other) {
        return Math.toDegrees(Math.atan2(y - other.y, other.x - x));
    }
}
