package gearbox.speedbox.family;

import gearbox.setting.Values;
import java.time.Duration;

/** How long to plan. The same steps and seed give the same plan, unless the time limit comes first. */
public record Budget(int steps, int seed, Duration timeLimit) {
    public Budget {
        FamilySettings.STEPS.read(steps);
    }

    public static Budget of(Values values, Family family) {
        int steps = values.find(FamilySettings.STEPS)
                .orElse(10_000 + 2_000 * family.machines().size());
        long millis = values.get(FamilySettings.TIME_LIMIT).multiply(1000).longValue();
        return new Budget(steps, values.get(FamilySettings.SEED), Duration.ofMillis(millis));
    }
}
