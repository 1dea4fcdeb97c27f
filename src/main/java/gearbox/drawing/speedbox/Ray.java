package gearbox.drawing.speedbox;

import gearbox.drawing.Point;
import java.util.List;

/**
 * One line of a ray diagram.
 *
 * @param route the pairs engaged from the first stage up to this ray's own; empty for the belt
 * @param rpm the speed at its end
 */
record Ray(List<Integer> route, Point from, Point to, double rpm) {

    int stage() {
        return route.size() - 1;
    }

    int pair() {
        return route.get(stage());
    }

    boolean belongsTo(int stage, int pair) {
        return stage() == stage && pair() == pair;
    }

    double length() {
        return from.distanceTo(to);
    }

    double distanceTo(Point point) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double along = ((point.x() - from.x()) * dx + (point.y() - from.y()) * dy) / (dx * dx + dy * dy);
        return point.distanceTo(from.towards(to, Math.max(0, Math.min(1, along))));
    }
}
