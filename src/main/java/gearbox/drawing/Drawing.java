package gearbox.drawing;

import java.util.List;
import java.util.stream.Stream;

/**
 * A finished picture. Its frame grows to hold its shapes, wherever they lie.
 *
 * @param title what it shows, for those who cannot see it
 * @param pxPerUnit how many CSS pixels on paper one unit of its coordinates takes
 */
public record Drawing(String title, List<Shape> shapes, double pxPerUnit) {
    /** A CSS pixel is 1/96 inch. */
    public static final double PX_PER_MM = 96 / 25.4;

    private static final double MARGIN_PX = 14;

    public Drawing {
        if (!(pxPerUnit > 0)) throw new IllegalArgumentException("a scale must be above 0, got " + pxPerUnit);
        shapes = List.copyOf(shapes);
    }

    /** A picture whose coordinates are CSS pixels. About 700 of them fill the width of a printed page. */
    public static Drawing diagram(String title, List<? extends Shape> shapes) {
        return new Drawing(title, List.copyOf(shapes), 1);
    }

    /** A picture whose coordinates are millimetres of the real thing; a {@code scale} of 0.5 shows it at 1:2. */
    public static Drawing toScale(String title, List<? extends Shape> shapes, double scale) {
        return new Drawing(title, List.copyOf(shapes), scale * PX_PER_MM);
    }

    public Box frame() {
        return Box.around(shapes).grown(MARGIN_PX / pxPerUnit);
    }

    /** Every shape in the order of drawing, with the groups opened. */
    public List<Shape> leaves() {
        return leaves(shapes).toList();
    }

    /** One {@code svg} element, fit for a file or for a page under a strict content security policy. */
    public String svg() {
        return new SvgWriter(this).write();
    }

    /** A DXF file whose millimetres are this drawing's units, with a layer for each pen. */
    public String dxf() {
        return new DxfWriter(this).write();
    }

    private static Stream<Shape> leaves(List<Shape> shapes) {
        return shapes.stream()
                .flatMap(shape -> shape instanceof Group group ? leaves(group.shapes()) : Stream.of(shape));
    }
}
