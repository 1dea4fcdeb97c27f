package gearbox.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Finds the labels of a drawing that cannot be read. A test asserts that the lists are empty. */
public final class Legibility {
    private Legibility() {}

    /** Each label that overlaps another or reaches out of what the SVG shows. */
    public static List<String> faults(Drawing drawing) {
        List<Text> labels = labels(drawing);
        List<String> faults = new ArrayList<>();
        Box frame = viewBox(drawing.svg());
        for (int i = 0; i < labels.size(); i++) {
            Text label = labels.get(i);
            Box box = label.bounds();
            if (!frame.union(box).equals(frame)) faults.add("'" + label.content() + "' is cut off");
            for (Text other : labels.subList(0, i)) {
                if (box.overlaps(other.bounds())) {
                    faults.add("'" + label.content() + "' overlaps '" + other.content() + "' at " + label.at());
                }
            }
        }
        return faults;
    }

    /** Each label that a straight line on one of the layers runs through. */
    public static List<String> struckThrough(Drawing drawing, String... layers) {
        List<String> faults = new ArrayList<>();
        List<Text> labels = labels(drawing);
        for (Shape shape : drawing.leaves()) {
            if (shape instanceof Shape.Polyline line
                    && Set.of(layers).contains(line.pen().layer())) {
                labels.stream()
                        .filter(label -> crosses(line, label.bounds()))
                        .forEach(label -> faults.add("'" + label.content() + "' is struck by "
                                + line.pen().layer()));
            }
        }
        return faults;
    }

    public static List<Text> labels(Drawing drawing) {
        return drawing.leaves().stream()
                .filter(Text.class::isInstance)
                .map(Text.class::cast)
                .filter(text -> !text.content().isBlank())
                .toList();
    }

    private static Box viewBox(String svg) {
        double[] numbers = Arrays.stream(svg.split("viewBox=\"", 2)[1].split("\"", 2)[0].split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Box(numbers[0], numbers[1], numbers[0] + numbers[2], numbers[1] + numbers[3]);
    }

    private static boolean crosses(Shape.Polyline line, Box box) {
        List<Point> points = line.points();
        for (int i = line.closed() ? 0 : 1; i < points.size(); i++) {
            if (box.isCrossedBy(points.get(Math.floorMod(i - 1, points.size())), points.get(i))) return true;
        }
        return false;
    }
}
