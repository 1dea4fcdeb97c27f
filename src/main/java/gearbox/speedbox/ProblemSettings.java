package gearbox.speedbox;

import static gearbox.setting.ValueTypes.SWITCH;
import static gearbox.setting.ValueTypes.TEXT;
import static gearbox.setting.ValueTypes.choice;
import static gearbox.setting.ValueTypes.listOf;
import static gearbox.setting.ValueTypes.number;
import static gearbox.setting.ValueTypes.whole;

import gearbox.series.SeriesChoice;
import gearbox.setting.Decimals;
import gearbox.setting.Internal;
import gearbox.setting.Setting;
import gearbox.setting.Unit;
import gearbox.setting.ValueType;
import gearbox.setting.Values;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;

/** The keys of a problem file. */
@Internal
public final class ProblemSettings {
    public static final int LARGEST_TOOTH_SUM = 400;
    static final int WIDEST_STEP = 10;

    private static final ValueType<BigFraction> SPEED = number(Unit.RPM, 0.01, 100_000);
    private static final ValueType<BigFraction> RATIO = number(Unit.NONE, 0.01, 100);
    private static final ValueType<Pulleys> TWO_PULLEYS = listOf(number(Unit.MILLIMETRE, 1, 10_000))
            .as(
                    "two diameters from 1 to 10000 mm, the motor's first, such as [100, 250]",
                    both -> both.size() == 2
                            ? Optional.of(new Pulleys(Decimals.nearest(both.get(0)), Decimals.nearest(both.get(1))))
                            : Optional.empty(),
                    pulleys -> List.of(Decimals.exact(pulleys.motorMm()), Decimals.exact(pulleys.shaftMm())));

    public static final Setting<String> NAME = Setting.of("name", TEXT, "A name for the machine.");
    public static final Setting<Integer> SPEEDS = Setting.of("speeds", whole(2, 64), "Count of spindle speeds.");
    public static final Setting<BigFraction> MIN = Setting.of("min", SPEED, "Slowest speed.");
    public static final Setting<BigFraction> MAX = Setting.of("max", SPEED, "Fastest speed.");
    public static final Setting<BigFraction> STEP = Setting.of(
            "step", number(Unit.NONE, 1.001, WIDEST_STEP), "Ratio of each speed to the one below, in place of max.");
    public static final Setting<SeriesChoice> SERIES = Setting.of(
                    "series",
                    choice(List.of(SeriesChoice.values()), SeriesChoice::spelling),
                    "Series of target speeds.")
            .orElse("auto");
    public static final Setting<BigFraction> TOLERANCE = Setting.of(
            "tolerance",
            number(Unit.PERCENT, 0, 90),
            "How far a speed may miss its target; 10 (step - 1) if left out.");

    public static final Setting<Formula> FORMULA =
            Setting.of("formula", SchemeTypes.FORMULA, "Use only this structural formula, such as 3(1)2(3)2(6).");
    public static final Setting<Arrangement> ARRANGEMENT = Setting.of(
            "arrangement", SchemeTypes.ARRANGEMENT, "Pairs in each stage, such as 2x3x3; 1 is a fixed pair.");

    public static final Setting<BigFraction> INPUT =
            Setting.of("input", SPEED, "Speed of the first shaft, for a direct drive.");
    public static final Setting<BigFraction> MOTOR =
            Setting.of("motor", SPEED, "Speed of the motor, for a belt drive.");
    public static final Setting<Pulleys> PULLEYS =
            Setting.of("pulleys", TWO_PULLEYS, "Diameters on the motor and on the first shaft; chosen if left out.");
    public static final Setting<BigFraction> BELT_SLIP = Setting.of(
                    "belt-slip", number(Unit.PERCENT, 0, 50), "Speed lost in the belt.")
            .orElse(0);

    public static final Setting<BigFraction> POWER = Setting.of(
            "power",
            number(Unit.KILOWATT, 0.001, 10_000),
            "Power to size for; without it, sizes are relative, per kW.");
    public static final Setting<Material> MATERIAL = Setting.of(
                    "material", choice(Material.forGears(), Material::designation), "Steel of the gears and shafts.")
            .orElse("C45");
    public static final Setting<Material> SHAFT_MATERIAL = Setting.of(
            "shaft-material",
            choice(List.of(Material.values()), Material::designation),
            "Another steel for the shafts.");
    public static final Setting<ModuleChoice> MODULE = Setting.of(
                    "module", choice(ModuleChoice.class), "Whether each stage has its own module.")
            .orElse("per-stage");
    public static final Setting<Objective> OBJECTIVE = Setting.of(
                    "objective", choice(Objective.class), "What the best design has least of.")
            .orElse("mass");

    public static final Setting<BigFraction> MIN_RATIO = Setting.of(
                    "min-ratio", RATIO, "Least ratio of a pair, driver teeth over driven.")
            .orElse("1/4");
    public static final Setting<BigFraction> MAX_RATIO =
            Setting.of("max-ratio", RATIO, "Greatest ratio of a pair.").orElse(2);
    public static final Setting<BigFraction> MAX_RANGE = Setting.of(
                    "max-range", number(Unit.NONE, 1, 10_000), "Greatest ratio over least, within a stage.")
            .orElse(8);
    public static final Setting<Boolean> STRADDLE = Setting.of(
                    "straddle", SWITCH, "Each sliding stage after the first has a ratio below 1 and one of 1 or more.")
            .orElse(true);
    public static final Setting<Integer> MIN_TEETH = Setting.of(
                    "min-teeth", whole(1, LARGEST_TOOTH_SUM / 2), "Fewest teeth on a gear.")
            .orElse(17);
    public static final Setting<Integer> MAX_TOOTH_SUM = Setting.of(
                    "max-tooth-sum", whole(2, LARGEST_TOOTH_SUM), "Most teeth on a pair.")
            .orElse(150);
    public static final Setting<Integer> MIN_TOOTH_GAP = Setting.of(
                    "min-tooth-gap",
                    whole(0, 100),
                    "Fewest teeth between neighbouring drivers, so that they can slide.")
            .orElse(4);
    public static final Setting<Boolean> CLEARANCE = Setting.of(
                    "clearance", SWITCH, "Gears miss the neighbouring shafts and keep a rim on their own.")
            .orElse(true);

    public static final List<Setting<?>> TARGETS = List.of(NAME, SPEEDS, MIN, MAX, STEP, SERIES, TOLERANCE);
    public static final List<Setting<?>> STRUCTURE = List.of(FORMULA, ARRANGEMENT, OBJECTIVE);
    public static final List<Setting<?>> DRIVE = List.of(INPUT, MOTOR, PULLEYS, BELT_SLIP);
    public static final List<Setting<?>> SIZING = List.of(POWER, MATERIAL, SHAFT_MATERIAL, MODULE);
    public static final List<Setting<?>> RULES =
            List.of(MIN_RATIO, MAX_RATIO, MAX_RANGE, STRADDLE, MIN_TEETH, MAX_TOOTH_SUM, MIN_TOOTH_GAP, CLEARANCE);
    public static final List<Setting<?>> ALL = Stream.of(TARGETS, DRIVE, SIZING, STRUCTURE, RULES)
            .flatMap(List::stream)
            .toList();

    /** Whether stages share one module. */
    public enum ModuleChoice {
        PER_STAGE,
        UNIFORM
    }

    private ProblemSettings() {}

    /**
     * The weaker values overridden by the stronger, as a file is by flags. A stronger value also displaces those that
     * say the same thing another way: {@code --input} displaces a file's {@code motor}.
     */
    public static Values overlay(Values weaker, Values stronger) {
        Values kept = weaker;
        for (Setting<?> setting : ALL) {
            if (stronger.has(setting)) kept = kept.without(displacedBy(setting).toArray(Setting<?>[]::new));
        }
        return kept.overriddenBy(stronger);
    }

    /** The settings that say the same thing as this one in another way, or that make no sense beside it. */
    public static List<Setting<?>> displacedBy(Setting<?> setting) {
        if (setting.equals(INPUT)) return List.of(MOTOR, PULLEYS, BELT_SLIP);
        if (setting.equals(MOTOR)) return List.of(INPUT);
        if (setting.equals(FORMULA)) return List.of(ARRANGEMENT);
        if (setting.equals(ARRANGEMENT)) return List.of(FORMULA);
        if (setting.equals(MAX)) return List.of(STEP);
        if (setting.equals(STEP)) return List.of(MAX);
        return List.of();
    }
}
