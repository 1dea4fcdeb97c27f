package gearbox.search;

import gearbox.search.core.Candidate;
import gearbox.speedbox.Design;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The trade-off of cost against deviation: every design that no other beats in one without losing in the other. */
final class Front implements Collector {
    /** By rising cost, and so by falling deviation. */
    private final List<Point> points = new ArrayList<>();

    private record Point(Candidate candidate, Design design) {}

    @Override
    public boolean wants(double cost, double deviation) {
        int rival = lastCostingAtMost(cost);
        if (rival < 0) return true;
        Candidate other = points.get(rival).candidate();
        int byDeviation = Candidate.compareDeviations(deviation, other.deviation());
        return byDeviation < 0 || (byDeviation == 0 && Candidate.compareCosts(cost, other.cost()) == 0);
    }

    @Override
    public double deviationLimitFrom(double cost) {
        int rival = lastCostingAtMost(cost);
        return rival < 0
                ? Double.POSITIVE_INFINITY
                : points.get(rival).candidate().deviation();
    }

    @Override
    public boolean offer(Candidate candidate, Supplier<Optional<Design>> checked) {
        if (!wants(candidate.cost(), candidate.deviation()) || losesTie(candidate)) return false;
        checked.get().ifPresent(design -> {
            points.removeIf(point -> Candidate.compareCosts(point.candidate().cost(), candidate.cost()) >= 0
                    && Candidate.compareDeviations(point.candidate().deviation(), candidate.deviation()) >= 0);
            points.add(lastCostingAtMost(candidate.cost()) + 1, new Point(candidate, design));
        });
        return false;
    }

    @Override
    public List<Design> designs() {
        return points.stream().map(Point::design).toList();
    }

    @Override
    public Optional<Design> best() {
        return points.stream().findFirst().map(Point::design);
    }

    private boolean losesTie(Candidate candidate) {
        int rival = lastCostingAtMost(candidate.cost());
        if (rival < 0) return false;
        Candidate other = points.get(rival).candidate();
        return Candidate.compareDeviations(candidate.deviation(), other.deviation()) == 0
                && candidate.compareIdentity(other) >= 0;
    }

    private int lastCostingAtMost(double cost) {
        int low = 0;
        int high = points.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Candidate.compareCosts(points.get(middle).candidate().cost(), cost) <= 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }
}
