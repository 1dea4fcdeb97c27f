package gearbox.drawing;

import gearbox.drawing.Pen.Dash;
import gearbox.setting.Decimals;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Writes a drawing as ASCII DXF of release 12, the version that CAD programs most widely read. The file is a list of
 * group codes, each followed by its value. Its y runs up, and it keeps no fill but that of an arrowhead.
 */
final class DxfWriter {
    private static final int MILLIMETRES = 4;
    private static final int LONGEST_STRING = 255;

    private final Drawing drawing;
    private final Map<String, Pen> firstPenOnLayer = new LinkedHashMap<>();
    private final StringBuilder dxf = new StringBuilder();

    DxfWriter(Drawing drawing) {
        this.drawing = drawing;
    }

    /** The entities are written first, since they say which layers the tables ahead of them must hold. */
    String write() {
        section("ENTITIES", () -> drawing.leaves().forEach(this::shape));
        String entities = dxf.toString();
        dxf.setLength(0);
        section("HEADER", this::header);
        section("TABLES", this::tables);
        dxf.append(entities);
        put(0, "EOF");
        return dxf.toString();
    }

    private void header() {
        Box frame = drawing.frame();
        put(9, "$ACADVER").put(1, "AC1009");
        put(9, "$DWGCODEPAGE").put(3, "ANSI_1252");
        put(9, "$INSUNITS").put(70, MILLIMETRES);
        put(9, "$MEASUREMENT").put(70, 1);
        put(9, "$EXTMIN").point(10, new Point(frame.left(), frame.bottom()));
        put(9, "$EXTMAX").point(10, new Point(frame.right(), frame.top()));
    }

    private void tables() {
        table("LTYPE", Dash.values().length);
        for (Dash dash : Dash.values()) lineType(dash);
        put(0, "ENDTAB");
        table("LAYER", firstPenOnLayer.size());
        firstPenOnLayer.forEach((layer, pen) -> put(0, "LAYER")
                .put(2, layer)
                .put(70, 0)
                .put(62, pen.ink().colourIndex)
                .put(6, name(pen.dash())));
        put(0, "ENDTAB");
        table("STYLE", 1);
        put(0, "STYLE")
                .put(2, "STANDARD")
                .put(70, 0)
                .real(40, 0)
                .real(41, 1)
                .real(50, 0)
                .put(71, 0)
                .real(42, 2.5);
        put(3, "arial.ttf").put(4, "").put(0, "ENDTAB");
    }

    private void lineType(Dash dash) {
        List<Double> pattern = dash.patternPx();
        put(0, "LTYPE")
                .put(2, name(dash))
                .put(70, 0)
                .put(3, name(dash))
                .put(72, 65)
                .put(73, pattern.size());
        real(40, pattern.stream().mapToDouble(px -> px).sum() / drawing.pxPerUnit());
        for (int i = 0; i < pattern.size(); i++) real(49, (i % 2 == 0 ? 1 : -1) * pattern.get(i) / drawing.pxPerUnit());
    }

    private void shape(Shape shape) {
        if (shape instanceof Text text) {
            text(text);
        } else if (shape instanceof Shape.Polyline line) {
            polyline(line);
        } else if (shape instanceof Shape.Circle circle) {
            entity("CIRCLE", circle.pen()).point(10, circle.centre()).real(40, circle.radius());
        } else if (shape instanceof Shape.Arc arc) {
            entity("ARC", arc.pen()).point(10, arc.centre()).real(40, arc.radius());
            real(50, arc.fromDegrees()).real(51, arc.toDegrees());
        }
    }

    /** A shape without an outline is all fill: a triangle is kept as a solid, and a mere tint is left out. */
    private void polyline(Shape.Polyline line) {
        List<Point> points = line.points();
        if (line.pen().widthPx() == 0) {
            if (points.size() != 3) return;
            entity("SOLID", line.pen()).point(10, points.get(0)).point(11, points.get(1));
            point(12, points.get(2)).point(13, points.get(2));
        } else if (points.size() == 2) {
            entity("LINE", line.pen()).point(10, points.get(0)).point(11, points.get(1));
        } else {
            entity("POLYLINE", line.pen()).put(66, 1).point(10, new Point(0, 0)).put(70, line.closed() ? 1 : 0);
            for (Point point : points) entity("VERTEX", line.pen()).point(10, point);
            put(0, "SEQEND").put(8, layer(line.pen()));
        }
    }

    private void text(Text text) {
        entity("TEXT", text.pen()).point(10, text.baseline()).real(40, text.size() * Text.CAPITAL_HEIGHT);
        put(1, escaped(text.content())).real(50, text.degrees());
        put(72, Math.round(2 * text.shareBeforeAnchor())).point(11, text.baseline());
    }

    /** An entity takes the colour and line type of its layer, unless its pen differs. */
    private DxfWriter entity(String type, Pen pen) {
        Pen usual = firstPenOnLayer.computeIfAbsent(layer(pen), layer -> pen);
        put(0, type).put(8, layer(pen));
        if (pen.dash() != usual.dash()) put(6, name(pen.dash()));
        if (pen.ink() != usual.ink()) put(62, pen.ink().colourIndex);
        return this;
    }

    private void section(String name, Runnable content) {
        put(0, "SECTION").put(2, name);
        content.run();
        put(0, "ENDSEC");
    }

    private void table(String name, int entries) {
        put(0, "TABLE").put(2, name).put(70, entries);
    }

    private DxfWriter point(int code, Point point) {
        return real(code, point.x()).real(code + 10, -point.y()).real(code + 20, 0);
    }

    private DxfWriter real(int code, double value) {
        return put(code, Decimals.fixed(value, 4));
    }

    private DxfWriter put(int code, Object value) {
        dxf.append(code).append('\n').append(value).append('\n');
        return this;
    }

    private static String layer(Pen pen) {
        return pen.layer().toUpperCase(Locale.ROOT);
    }

    private static String name(Dash dash) {
        return dash == Dash.SOLID ? "CONTINUOUS" : dash.name();
    }

    /**
     * In DXF text "%%", "^" and a backslash start commands. Readers disagree on how to escape "%%", so a space parts
     * the two signs. Characters outside ASCII are written as codes, which have only 16 bits.
     */
    private static String escaped(String text) {
        StringBuilder plain = new StringBuilder();
        for (int c : text.replaceAll("%(?=[%Ø])", "% ").codePoints().toArray()) {
            String written = Character.toString(c);
            if (c == 'Ø') {
                written = "%%c";
            } else if (c == '^') {
                written = "^ ";
            } else if (c > '~' || c == '\\') {
                written = Character.isBmpCodePoint(c)
                        ? "\\U+" + HexFormat.of().withUpperCase().toHexDigits((char) c)
                        : "?";
            }
            if (plain.length() + written.length() > LONGEST_STRING) break;
            plain.append(written);
        }
        return plain.toString();
    }
}
