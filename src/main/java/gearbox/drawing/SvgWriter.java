package gearbox.drawing;

import static java.util.stream.Collectors.joining;

import gearbox.drawing.Pen.Ink;
import gearbox.setting.Decimals;
import gearbox.setting.ValueTypes;

/** Writes a drawing with presentation attributes and classes alone: no style, no script and no id. */
final class SvgWriter {
    private final Drawing drawing;
    private final int decimals;
    private final StringBuilder svg = new StringBuilder();

    SvgWriter(Drawing drawing) {
        this.drawing = drawing;
        this.decimals = 2 + Math.max(0, (int) Math.ceil(Math.log10(drawing.pxPerUnit())));
    }

    String write() {
        Box frame = drawing.frame();
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"drawing\" role=\"img\"");
        attribute("width", Decimals.upTo(frame.width() * drawing.pxPerUnit(), 2));
        attribute("height", Decimals.upTo(frame.height() * drawing.pxPerUnit(), 2));
        attribute(
                "viewBox",
                String.join(
                        " ", number(frame.left()), number(frame.top()), number(frame.width()), number(frame.height())));
        svg.append(" font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\" stroke-linejoin=\"round\">\n");
        title(drawing.title());
        shape(Shape.rectangle(Pen.TEXT.on("paper").filled(Ink.WHITE), frame));
        drawing.shapes().forEach(this::shape);
        return svg.append("</svg>\n").toString();
    }

    private void shape(Shape shape) {
        if (shape instanceof Group group) {
            group(group);
        } else if (shape instanceof Text text) {
            text(text);
        } else if (shape instanceof Shape.Polyline line) {
            svg.append(line.closed() ? "<polygon" : "<polyline");
            attribute("points", line.points().stream().map(this::pair).collect(joining(" ")));
            paint(line.pen(), line.closed());
        } else if (shape instanceof Shape.Circle circle) {
            svg.append("<circle");
            attribute("cx", number(circle.centre().x()));
            attribute("cy", number(circle.centre().y()));
            attribute("r", number(circle.radius()));
            paint(circle.pen(), true);
        } else if (shape instanceof Shape.Arc arc) {
            String radii = number(arc.radius()) + "," + number(arc.radius());
            String flags = arc.toDegrees() - arc.fromDegrees() > 180 ? " 0 1 0 " : " 0 0 0 ";
            svg.append("<path");
            attribute("d", "M" + pair(arc.start()) + " A" + radii + flags + pair(arc.end()));
            paint(arc.pen(), false);
        }
    }

    private void group(Group group) {
        svg.append("<g");
        attribute("class", group.kind());
        group.data().forEach((name, value) -> attribute("data-" + name, value));
        svg.append(">\n");
        title(group.title());
        group.shapes().forEach(this::shape);
        svg.append("</g>\n");
    }

    private void text(Text text) {
        Point baseline = text.baseline();
        svg.append("<text");
        attribute("class", text.pen().layer());
        attribute("x", number(baseline.x()));
        attribute("y", number(baseline.y()));
        attribute("font-size", number(text.size()));
        attribute("fill", text.pen().ink().css);
        if (text.anchor() != Text.Anchor.START) attribute("text-anchor", ValueTypes.spelling(text.anchor()));
        if (text.bold()) attribute("font-weight", "bold");
        if (text.degrees() != 0) {
            attribute("transform", "rotate(" + number(-text.degrees()) + " " + pair(baseline) + ")");
        }
        svg.append('>').append(escaped(text.content())).append("</text>\n");
    }

    private void paint(Pen pen, boolean closed) {
        attribute("class", pen.layer());
        attribute("fill", (closed ? pen.fill() : Ink.NONE).css);
        if (pen.widthPx() > 0) {
            attribute("stroke", pen.ink().css);
            attribute("stroke-width", onPaper(pen.widthPx()));
        }
        if (pen.dash() != Pen.Dash.SOLID) {
            attribute(
                    "stroke-dasharray",
                    pen.dash().patternPx().stream().map(this::onPaper).collect(joining(" ")));
        }
        svg.append("/>\n");
    }

    private void title(String title) {
        if (!title.isEmpty()) svg.append("<title>").append(escaped(title)).append("</title>\n");
    }

    private void attribute(String name, String value) {
        svg.append(' ').append(name).append("=\"").append(escaped(value)).append('"');
    }

    private String pair(Point point) {
        return number(point.x()) + "," + number(point.y());
    }

    private String onPaper(double px) {
        return number(px / drawing.pxPerUnit());
    }

    private String number(double value) {
        return Decimals.upTo(value, decimals);
    }

    private static String escaped(String text) {
        return Text.legible(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
