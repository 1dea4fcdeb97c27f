package gearbox.speedbox.layout;

import gearbox.speedbox.Stage;
import gearbox.speedbox.check.Handbook;
import gearbox.speedbox.layout.Cluster.Seat;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The axial places of one stage's gears, such that a cluster leaves one mesh before it enters the next.
 *
 * <p>A cluster's gears stand side by side and their mates 3b + δ apart, so each shift is 2b + δ long, and for δ of it
 * no pair is in mesh. Two pairs then take 4b + δ. Three take 7b + 2δ, and the outer drivers must pass over the middle
 * mate, so the largest driver goes in the middle. Four cannot be so arranged, since each inner driver would have to be
 * larger than the other. They become two clusters of two, of which one waits in neutral; likewise three whose tips would
 * strike become a cluster of two and a single gear.
 *
 * <p>The handbook allows (3p − 2)·b, without δ. The difference, at most δ at either end, comes out of the gaps that it
 * leaves beside each stage, so its bearing span always holds.
 *
 * @param fromMm where the room that the gears need begins
 * @param toMm where it ends
 */
public record StageLayout(Stage stage, List<Cluster> clusters, double fromMm, double toMm) {
    /** δ: the length of a shift over which no pair is in mesh. */
    public static final double FREE_TRAVEL_MM = 2;

    private static final double ROUNDING_MM = 1e-9;

    public StageLayout {
        clusters = List.copyOf(clusters);
    }

    /** The layout of each stage of a gearbox, one after another between its bearings. */
    public static List<StageLayout> of(List<Stage> stages) {
        List<StageLayout> layouts = new ArrayList<>();
        double startMm = Handbook.BEARING_MM + Handbook.BEARING_GAP_MM;
        for (Stage stage : stages) {
            layouts.add(startingAt(startMm, stage));
            startMm += Handbook.stageLengthMm(stage) + Handbook.STAGE_GAP_MM;
        }
        return layouts;
    }

    /** Where a cluster of three passes over its middle mate: the least room between their tips. */
    public OptionalDouble passingRoomMm() {
        List<Seat> seats = clusters.get(0).seats();
        return seats.size() == 3
                ? OptionalDouble.of(Math.max(
                        0, passingRoomMm(stage, seats.stream().map(Seat::pair).toList())))
                : OptionalDouble.empty();
    }

    /** a − r_tip(outer driver) − r_tip(middle mate). With one module and tooth sum it is m (Δz − 4)/2. */
    private static double passingRoomMm(Stage stage, List<Integer> three) {
        double outerMm = Math.max(
                stage.driver(three.get(0)).tipRadiusMm(),
                stage.driver(three.get(2)).tipRadiusMm());
        return stage.centreMm() - outerMm - stage.driven(three.get(1)).tipRadiusMm();
    }

    private static StageLayout startingAt(double startMm, Stage stage) {
        double width = stage.faceWidthMm();
        if (stage.pairs().size() == 1) {
            Cluster fixed = new Cluster(List.of(new Seat(0, startMm + width / 2, startMm + width / 2)), 0);
            return new StageLayout(stage, List.of(fixed), startMm, startMm + width);
        }
        List<List<Integer>> groups = groups(stage);
        double spareMm = Handbook.stageLengthMm(stage)
                - groups.stream()
                        .mapToDouble(group -> lengthMm(group.size(), width, 0))
                        .sum();
        double extraMm = groups.stream()
                .mapToDouble(group -> lengthMm(group.size(), 0, FREE_TRAVEL_MM))
                .sum();
        double fromMm = startMm - extraMm / 2;
        double edgeMm = fromMm;
        List<Cluster> clusters = new ArrayList<>();
        for (List<Integer> group : groups) {
            if (!clusters.isEmpty()) edgeMm += spareMm / (groups.size() - 1);
            clusters.add(cluster(group, edgeMm, width));
            edgeMm += lengthMm(group.size(), width, FREE_TRAVEL_MM);
        }
        return new StageLayout(stage, clusters, fromMm, edgeMm);
    }

    /** The pairs of each cluster, in their order along the shaft. */
    private static List<List<Integer>> groups(Stage stage) {
        int pairs = stage.pairs().size();
        List<Integer> fastestInTheMiddle = List.of(0, 2, 1);
        if (pairs == 3 && passingRoomMm(stage, fastestInTheMiddle) >= -ROUNDING_MM) return List.of(fastestInTheMiddle);
        return IntStream.iterate(0, first -> first < pairs, first -> first + 2)
                .mapToObj(first -> first + 1 < pairs ? List.of(first, first + 1) : List.of(first))
                .toList();
    }

    /** A single gear needs its own width beside its mate to stand in neutral. */
    private static double lengthMm(int gears, double widthMm, double freeMm) {
        return gears == 1 ? 2 * widthMm + freeMm : widthMm + (gears - 1) * (3 * widthMm + freeMm);
    }

    private static Cluster cluster(List<Integer> pairs, double edgeMm, double widthMm) {
        double firstMm = edgeMm + widthMm / 2;
        List<Seat> seats = IntStream.range(0, pairs.size())
                .mapToObj(i ->
                        new Seat(pairs.get(i), firstMm + i * widthMm, firstMm + i * (3 * widthMm + FREE_TRAVEL_MM)))
                .toList();
        return new Cluster(seats, widthMm + (pairs.size() == 1 ? FREE_TRAVEL_MM : FREE_TRAVEL_MM / 2));
    }
}
