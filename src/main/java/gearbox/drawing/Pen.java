package gearbox.drawing;

import java.util.List;
import java.util.regex.Pattern;

/**
 * How a shape is drawn. The ready-made pens differ in weight and dash, so colour never carries a meaning alone.
 *
 * @param layer the DXF layer and the SVG class: lower-case letters, digits and dashes
 * @param widthPx the weight of the line on paper, whatever the drawing's scale; 0 draws no line
 * @param ink the colour of lines and of text
 * @param fill the colour inside a closed shape
 */
public record Pen(String layer, double widthPx, Dash dash, Ink ink, Ink fill) {
    static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");

    public static final Pen OUTLINE = new Pen("outline", 1.4, Dash.SOLID, Ink.BLACK, Ink.NONE);
    public static final Pen THIN = new Pen("thin", 0.7, Dash.SOLID, Ink.BLACK, Ink.NONE);
    public static final Pen GRID = new Pen("grid", 0.6, Dash.SOLID, Ink.SILVER, Ink.NONE);
    public static final Pen CENTRE = new Pen("centre-lines", 0.6, Dash.CHAIN, Ink.GREY, Ink.NONE);
    public static final Pen HIDDEN = new Pen("hidden", 0.8, Dash.DASHED, Ink.GREY, Ink.NONE);
    public static final Pen DIMENSION = new Pen("dimensions", 0.6, Dash.SOLID, Ink.GREY, Ink.NONE);
    public static final Pen ACCENT = new Pen("accent", 1.6, Dash.SOLID, Ink.BLUE, Ink.NONE);
    public static final Pen BREACH = new Pen("breaches", 2.4, Dash.DASHED, Ink.RED, Ink.NONE);
    public static final Pen TEXT = new Pen("text", 0, Dash.SOLID, Ink.BLACK, Ink.NONE);
    public static final Pen NOTE = new Pen("notes", 0, Dash.SOLID, Ink.GREY, Ink.NONE);

    public Pen {
        if (!NAME.matcher(layer).matches()) throw new IllegalArgumentException("not a layer name: " + layer);
        if (!(widthPx >= 0)) throw new IllegalArgumentException("a pen's width must be 0 or more, got " + widthPx);
    }

    /** A line's pattern. */
    public enum Dash {
        SOLID,
        DASHED,
        DOTTED,
        CHAIN;

        /** The lengths on paper of a dash, a gap, a dash and so on. */
        List<Double> patternPx() {
            return switch (this) {
                case SOLID -> List.of();
                case DASHED -> List.of(6.0, 4.0);
                case DOTTED -> List.of(1.0, 3.0);
                case CHAIN -> List.of(14.0, 3.0, 2.0, 3.0);
            };
        }
    }

    /** The palette, each with its CSS colour and its number in the AutoCAD colour index. */
    public enum Ink {
        NONE("none", 7),
        BLACK("#1b1f24", 7),
        GREY("#59636e", 8),
        SILVER("#c9cfd6", 9),
        MIST("#eef0f3", 9),
        WHITE("#ffffff", 7),
        BLUE("#14508c", 5),
        SKY("#cfe1f3", 4),
        SAND("#f7e7b0", 2),
        MINT("#cdebd0", 3),
        ROSE("#f6d0d6", 11),
        LILAC("#ddd3f0", 6),
        PEACH("#fbd6b3", 30),
        AQUA("#b8e8e6", 131),
        LIME("#e0eda4", 61),
        RED("#b3261e", 1);

        final String css;
        final int colourIndex;

        Ink(String css, int colourIndex) {
            this.css = css;
            this.colourIndex = colourIndex;
        }
    }

    public Pen on(String otherLayer) {
        return new Pen(otherLayer, widthPx, dash, ink, fill);
    }

    public Pen width(double px) {
        return new Pen(layer, px, dash, ink, fill);
    }

    public Pen dashed(Dash pattern) {
        return new Pen(layer, widthPx, pattern, ink, fill);
    }

    public Pen inked(Ink colour) {
        return new Pen(layer, widthPx, dash, colour, fill);
    }

    public Pen filled(Ink colour) {
        return new Pen(layer, widthPx, dash, ink, colour);
    }

    /** This pen for a dot or an arrowhead: unbroken, and filled with its own ink. */
    public Pen solid() {
        return new Pen(layer, widthPx, Dash.SOLID, ink, ink);
    }
}
