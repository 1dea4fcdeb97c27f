package gearbox.drawing.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import gearbox.drawing.Point;
import gearbox.drawing.Shape;
import gearbox.mesh.MeshSettings;
import gearbox.setting.Values;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairDrawingTest {
    /** The outlines are chords of the true flanks, and stray from them by less than this at a module of 1 mm. */
    private static final double CHORD_ERROR_MM = 0.003;

    @ParameterizedTest
    @CsvSource({
        "20 50, 0 0, 0, false",
        "50 20, 0 0, 0, false",
        "12 24, 0.6 0.36, 0, false",
        "8 40, 0 0, 0, false",
        "12 60, 0.1 0, 30, false",
        "28 74, 0.629 -0.799, 0, true",
        "74 28, -0.6 0.6, 0, true"
    })
    void theOutlinesTouchAndDoNotOverlap(String teeth, String shifts, int helixDeg, boolean internal) {
        Map<String, Object> given = Map.of(
                "teeth",
                teeth,
                "module",
                1,
                "shifts",
                shifts.replace(' ', ';'),
                "helix-angle",
                helixDeg,
                "internal",
                internal);
        List<Shape> shapes = new PairDrawing(MeshSettings.read(Values.read(given, MeshSettings.ALL)))
                .whole()
                .leaves();
        List<Point> wheel = outline(shapes, "wheel");
        List<Point> pinion = outline(shapes, "pinion");
        Path2D inside = new Path2D.Double();
        inside.moveTo(wheel.get(0).x(), wheel.get(0).y());
        wheel.forEach(point -> inside.lineTo(point.x(), point.y()));

        List<Point> facing =
                pinion.stream().filter(point -> point.x() > Math.abs(point.y())).toList();
        assertThat(facing).anyMatch(point -> distance(point, wheel) < CHORD_ERROR_MM);
        assertThat(facing)
                .allMatch(point ->
                        inside.contains(point.x(), point.y()) == internal || distance(point, wheel) < CHORD_ERROR_MM);
    }

    private static double distance(Point point, List<Point> outline) {
        return IntStream.range(0, outline.size())
                .mapToDouble(i -> {
                    Point from = outline.get(i);
                    Point to = outline.get((i + 1) % outline.size());
                    return Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), point.x(), point.y());
                })
                .min()
                .orElseThrow();
    }

    private static List<Point> outline(List<Shape> shapes, String layer) {
        return shapes.stream()
                .flatMap(shape -> shape instanceof Shape.Polyline line
                                && line.pen().layer().equals(layer)
                        ? line.points().stream()
                        : List.<Point>of().stream())
                .toList();
    }
}
