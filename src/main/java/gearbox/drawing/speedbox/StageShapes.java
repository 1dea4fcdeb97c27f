package gearbox.drawing.speedbox;

import gearbox.drawing.Box;
import gearbox.drawing.Group;
import gearbox.drawing.Pen;
import gearbox.drawing.Pen.Ink;
import gearbox.drawing.Point;
import gearbox.drawing.Shape;
import gearbox.drawing.Text;
import gearbox.setting.Decimals;
import gearbox.speedbox.Design;
import gearbox.speedbox.Gear;
import gearbox.speedbox.Place;
import gearbox.speedbox.Stage;
import gearbox.speedbox.layout.Cluster;
import gearbox.speedbox.layout.Cluster.Seat;
import gearbox.speedbox.layout.StageLayout;
import java.util.ArrayList;
import java.util.List;

/** The gears of one stage in the layout, in millimetres, with the slowest pair engaged. */
final class StageShapes {
    private static final Pen SLIDING =
            Pen.OUTLINE.on("sliding-gears").width(1.2).inked(Ink.BLUE).filled(Ink.SKY);
    private static final Pen FIXED = Pen.OUTLINE.on("fixed-gears").width(1.2).filled(Ink.WHITE);
    private static final Pen PITCH = Pen.THIN.on("pitch-lines").width(0.5);
    private static final Pen SYMBOL = Pen.THIN.on("symbols").width(1);
    private static final Pen SPLINE = Pen.THIN.on("splines").inked(Ink.BLUE);

    private final Design design;
    private final int index;
    private final StageLayout layout;
    private final Stage stage;
    private final double driverY;
    private final double drivenY;
    private final double textSize;

    /** The stage at {@code index}, whose driving shaft lies at the height {@code driverY}. */
    StageShapes(Design design, int index, StageLayout layout, double driverY, double textSize) {
        this.design = design;
        this.index = index;
        this.layout = layout;
        this.stage = layout.stage();
        this.driverY = driverY;
        this.drivenY = driverY + stage.centreMm();
        this.textSize = textSize;
    }

    /** Two lines along the driving shaft wherever a cluster slides on it. */
    List<Shape> splines() {
        if (!layout.clusters().get(0).slides()) return List.of();
        double offset = design.shafts().get(index).diameterMm() / 4;
        return List.of(
                Shape.line(SPLINE, layout.fromMm(), driverY - offset, layout.toMm(), driverY - offset),
                Shape.line(SPLINE, layout.fromMm(), driverY + offset, layout.toMm(), driverY + offset));
    }

    List<Shape> gears() {
        List<Shape> shapes = new ArrayList<>();
        for (Cluster cluster : layout.clusters()) {
            for (Seat seat : cluster.seats()) shapes.add(pair(cluster, seat));
            if (cluster.slides()) shapes.add(slidingSign(cluster));
        }
        return shapes;
    }

    List<Shape> breaches() {
        List<Shape> marks = new ArrayList<>();
        for (Cluster cluster : layout.clusters()) {
            for (Seat seat : cluster.seats()) {
                Breaches.of(design)
                        .at(new Place.OfPair(index, seat.pair()))
                        .mark(
                                Shape.rectangle(
                                        Pen.BREACH, outline(stage.driver(seat.pair()), driverAt(cluster, seat))),
                                Shape.rectangle(Pen.BREACH, outline(stage.driven(seat.pair()), drivenAt(seat))))
                        .ifPresent(marks::add);
            }
        }
        Shape frame = Shape.rectangle(Pen.BREACH, Box.around(gears()).grown(4));
        Breaches.of(design).at(new Place.OfStage(index)).mark(frame).ifPresent(marks::add);
        return marks;
    }

    private Shape pair(Cluster cluster, Seat seat) {
        int pair = seat.pair();
        List<Shape> shapes = new ArrayList<>(gear(stage.driven(pair), drivenAt(seat), false));
        shapes.addAll(gear(stage.driver(pair), driverAt(cluster, seat), cluster.slides()));
        String title = "Stage " + (index + 1) + ": " + stage.pairs().get(pair) + ", module "
                + Decimals.upTo(stage.driver(pair).moduleMm(), 3) + " mm";
        return Routes.through(index, pair, design, Group.of("pair", shapes).titled(title));
    }

    private List<Shape> gear(Gear gear, Point centre, boolean slides) {
        Box outline = outline(gear, centre);
        Box pitch = Box.centred(centre, gear.faceWidthMm(), gear.pitchDiameterMm());
        Text teeth = Text.at(centre, Integer.toString(gear.teeth())).sized(1).inBold();
        double size = Math.min(textSize, Math.min(0.84 * outline.width() / teeth.width(), 0.33 * pitch.height()));
        List<Shape> shapes = new ArrayList<>(List.of(
                Shape.rectangle(slides ? SLIDING : FIXED, outline),
                Shape.line(PITCH, pitch.left(), pitch.top(), pitch.right(), pitch.top()),
                Shape.line(PITCH, pitch.left(), pitch.bottom(), pitch.right(), pitch.bottom()),
                teeth.sized(size).movedTo(centre.plus(0, -size))));
        if (!slides) {
            double arm = 0.3 * size;
            shapes.add(Shape.line(SYMBOL, centre.plus(-arm, -arm), centre.plus(arm, arm)));
            shapes.add(Shape.line(SYMBOL, centre.plus(-arm, arm), centre.plus(arm, -arm)));
        }
        return shapes;
    }

    private Shape slidingSign(Cluster cluster) {
        List<Seat> seats = cluster.seats();
        double reach = 0.38 * stage.faceWidthMm();
        Point left = driverAt(cluster, seats.get(0)).plus(-reach, 0);
        Point right = driverAt(cluster, seats.get(seats.size() - 1)).plus(reach, 0);
        double head = Math.min(0.8 * textSize, 0.8 * reach);
        return Group.of(
                "slides",
                Shape.line(SYMBOL, left.plus(head, 0), right.plus(-head, 0)),
                Shape.arrowhead(SYMBOL, left, right, head),
                Shape.arrowhead(SYMBOL, right, left, head));
    }

    private Point driverAt(Cluster cluster, Seat seat) {
        return new Point(seat.driverMm() + cluster.shiftMm(0), driverY);
    }

    private Point drivenAt(Seat seat) {
        return new Point(seat.drivenMm(), drivenY);
    }

    private static Box outline(Gear gear, Point centre) {
        return Box.centred(centre, gear.faceWidthMm(), 2 * gear.tipRadiusMm());
    }
}
