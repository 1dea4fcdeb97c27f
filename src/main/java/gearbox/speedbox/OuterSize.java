package gearbox.speedbox;

import gearbox.setting.Internal;
import java.util.List;

/**
 * The box around the gears, with all shafts in one plane and without a housing.
 *
 * @param lengthMm along the shafts: the bearing span
 * @param widthMm across the shafts, from tip to tip
 * @param heightMm the largest tip diameter
 */
@Internal
public record OuterSize(double lengthMm, double widthMm, double heightMm) {

    static OuterSize around(List<Stage> stages, double spanMm) {
        double axis = 0;
        double near = 0;
        double far = 0;
        double largest = 0;
        for (Stage stage : stages) {
            double nextAxis = axis + stage.centreMm();
            for (int pair = 0; pair < stage.pairs().size(); pair++) {
                double driver = stage.driver(pair).tipRadiusMm();
                double driven = stage.driven(pair).tipRadiusMm();
                near = Math.min(near, Math.min(axis - driver, nextAxis - driven));
                far = Math.max(far, Math.max(axis + driver, nextAxis + driven));
                largest = Math.max(largest, Math.max(driver, driven));
            }
            axis = nextAxis;
        }
        return new OuterSize(spanMm, far - near, 2 * largest);
    }

    public double volumeLitres() {
        return lengthMm * widthMm * heightMm / 1e6;
    }
}
