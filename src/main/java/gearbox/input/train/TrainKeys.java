package gearbox.input.train;

import gearbox.mesh.ToothSize;
import gearbox.setting.Setting;
import gearbox.setting.Unit;
import gearbox.setting.ValueType;
import gearbox.setting.ValueTypes;
import gearbox.train.Mesh;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;

/** The keys of a train file, and of the maps inside it. */
final class TrainKeys {
    private static final ValueType<BigFraction> LENGTH = ValueTypes.number(Unit.MILLIMETRE, 0.001, 1e6);
    private static final ValueType<Integer> TOOTH_COUNT = ValueTypes.whole(1, 1_000_000);

    static final ValueType<Integer> PLANET_COUNT = ValueTypes.whole(1, 100);

    static final Setting<String> NAME = Setting.of("name", ValueTypes.TEXT, "The title of the report.");
    static final Setting<Map<String, Object>> GEARS = byName("gears", "Each gear, with its teeth and its shaft.");
    static final Setting<Map<String, Object>> CARRIERS = byName("carriers", "For a shaft, the one that it rides on.");
    static final Setting<List<Object>> MESHES = Setting.of("meshes", TrainValues.ITEMS, "The pairs of gears in mesh.");
    static final Setting<Map<String, Object>> BOXES = byName("boxes", "Bought-in boxes of a given ratio.");
    static final Setting<Map<String, Object>> RACKS = byName("racks", "Racks, each with its pinion.");
    static final Setting<Map<String, Object>> SCREWS = byName("screws", "Lead screws, each with its shaft and lead.");
    static final Setting<List<Object>> COAXIAL = Setting.of("coaxial", TrainValues.ITEMS, "Shafts on one axis.");
    static final Setting<Object> PLANETS = Setting.of("planets", TrainValues.ANY, "How many planets share the load.");
    static final Setting<Map<String, Object>> SPEEDS = byName("speeds", "The known speeds, anticlockwise positive.");
    static final Setting<Map<String, Object>> TORQUES = byName("torques", "Torques put on shafts from outside.");
    static final Setting<Map<String, Object>> POWERS = byName("powers", "Powers put in from outside.");
    static final Setting<BigFraction> EFFICIENCY =
            Setting.of("efficiency", TrainValues.EFFICIENCY, "Power out over power in.");
    static final Setting<String> INPUT = Setting.of("input", TrainValues.NAME, "The shaft that drives.");
    static final Setting<String> OUTPUT = Setting.of("output", TrainValues.NAME, "The shaft that is driven.");
    static final Setting<Map<String, Object>> CLUTCHES = byName("clutches", "For each clutch, its two shafts.");
    static final Setting<Map<String, Object>> BRAKES = byName("brakes", "For each brake, the shaft that it holds.");
    static final Setting<Map<String, Object>> STATES = byName("states", "For each gear, the clutches engaged.");
    static final List<Setting<?>> OF_FILE = withToothSize(
            NAME,
            GEARS,
            CARRIERS,
            MESHES,
            BOXES,
            RACKS,
            SCREWS,
            COAXIAL,
            PLANETS,
            SPEEDS,
            TORQUES,
            POWERS,
            EFFICIENCY,
            INPUT,
            OUTPUT,
            CLUTCHES,
            BRAKES,
            STATES);

    static final Setting<Integer> TEETH = Setting.of("teeth", TOOTH_COUNT, "Left out, they are found.");
    static final Setting<Integer> STARTS = Setting.of("starts", TOOTH_COUNT, "The teeth of a worm.");
    static final Setting<String> SHAFT = Setting.of("shaft", TrainValues.NAME, "The shaft that it is fixed to.");
    static final Setting<Boolean> INTERNAL =
            Setting.of("internal", ValueTypes.SWITCH, "Whether it is a ring.").orElse(false);
    static final Setting<BigFraction> DIAMETER = Setting.of("diameter", LENGTH, "The pitch diameter.");
    static final Setting<Integer> COPIES = Setting.of("planets", PLANET_COUNT, "How many like it share the load.");
    static final List<Setting<?>> OF_GEAR = withToothSize(TEETH, STARTS, SHAFT, INTERNAL, DIAMETER, COPIES);

    static final Setting<List<String>> PAIR = Setting.of("gears", TrainValues.PAIR, "The two gears.");
    static final Setting<Mesh.Type> TYPE =
            Setting.of("type", TrainValues.MESH_TYPE, "How they are joined.").orElse("spur");
    static final Setting<Mesh.Sense> SENSE =
            Setting.of("sense", ValueTypes.choice(Mesh.Sense.class), "How they turn, seen from their carrier.");
    static final Setting<BigFraction> CENTRE = Setting.of("centre", LENGTH, "The centre distance.");
    static final List<Setting<?>> OF_MESH = List.of(PAIR, TYPE, SENSE, CENTRE, COPIES);

    static final Setting<BigFraction> REDUCTION =
            Setting.of("reduction", TrainValues.RATIO, "Input speed over output speed.");
    static final Setting<BigFraction> TRAIN_VALUE =
            Setting.of("train-value", TrainValues.RATIO, "Output speed over input speed.");
    static final Setting<Object> RATIO = Setting.of("ratio", TrainValues.ANY, "Refused: it is read both ways.");
    static final List<Setting<?>> OF_BOX = List.of(INPUT, OUTPUT, REDUCTION, TRAIN_VALUE, SENSE, RATIO);

    static final Setting<String> PINION = Setting.of("pinion", TrainValues.NAME, "The gear that drives the rack.");

    static final Setting<BigFraction> LEAD = Setting.of("lead", LENGTH, "The travel in one turn.");
    static final Setting<BigFraction> PITCH = Setting.of("pitch", LENGTH, "The lead over the starts.");
    static final Setting<BigFraction> TPI =
            Setting.of("tpi", ValueTypes.number(Unit.of("tpi"), 0.01, 1000), "Threads per inch.");
    static final List<Setting<?>> OF_SCREW = List.of(SHAFT, LEAD, PITCH, TPI, STARTS);

    private TrainKeys() {}

    private static Setting<Map<String, Object>> byName(String key, String help) {
        return Setting.of(key, TrainValues.BY_NAME, help).orElse(Map.of());
    }

    private static List<Setting<?>> withToothSize(Setting<?>... settings) {
        return Stream.<Setting<?>>concat(Stream.of(settings), ToothSize.SETTINGS.stream())
                .toList();
    }
}
