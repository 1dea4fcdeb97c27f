package gearbox.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Shapes that belong together. A page can find them by class and data; DXF keeps only the shapes.
 *
 * @param kind the SVG class: lower-case letters, digits and dashes
 * @param title the tooltip; empty for none
 * @param data the SVG {@code data-*} attributes, by the name that follows "data-"
 */
public record Group(String kind, String title, Map<String, String> data, List<Shape> shapes) implements Shape {
    public Group {
        List<String> names = new ArrayList<>(data.keySet());
        names.add(kind);
        if (!names.stream().allMatch(Pen.NAME.asMatchPredicate())) {
            throw new IllegalArgumentException("not all are names of classes or attributes: " + names);
        }
        data = Collections.unmodifiableMap(new TreeMap<>(data));
        shapes = List.copyOf(shapes);
    }

    public static Group of(String kind, List<? extends Shape> shapes) {
        return new Group(kind, "", Map.of(), List.copyOf(shapes));
    }

    public static Group of(String kind, Shape... shapes) {
        return of(kind, List.of(shapes));
    }

    public Group titled(String tooltip) {
        return new Group(kind, tooltip, data, shapes);
    }

    /** This group with the attribute {@code data-name="value"}. */
    public Group with(String name, Object value) {
        Map<String, String> more = new TreeMap<>(data);
        more.put(name, value.toString());
        return new Group(kind, title, more, shapes);
    }

    @Override
    public Box bounds() {
        return Box.around(shapes);
    }
}
