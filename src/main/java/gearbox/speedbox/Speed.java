package gearbox.speedbox;

import gearbox.setting.Internal;
import java.util.List;

/**
 * The spindle speed of one route through a gearbox.
 *
 * @param targetRpm the speed that it should be
 * @param actualRpm the speed that it is
 * @param deviationPct actual over target, less one, in percent
 * @param route the pair engaged in each stage; 0 is the slowest
 */
public record Speed(double targetRpm, double actualRpm, double deviationPct, List<Integer> route) {
    @Internal
    public Speed {
        route = List.copyOf(route);
    }
}
