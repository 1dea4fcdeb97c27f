package gearbox.mesh;

import static gearbox.mesh.MeshSettings.number;

import gearbox.setting.BadInputException;
import gearbox.setting.Decimals;
import gearbox.setting.Setting;
import gearbox.setting.Unit;
import gearbox.setting.ValueTypes;
import gearbox.setting.Values;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;

/** The settings that describe a worm drive, and how they become a {@link WormStudy}. */
public final class WormSettings {
    /** Two dedenda, in modules: a worm no thicker has no core. */
    private static final double THINNEST_WORM = 2.5;

    private static final Setting<Integer> STARTS = Setting.of("starts", ValueTypes.whole(1, 20), "Threads on the worm.")
            .orElse(1);
    private static final Setting<Integer> TEETH =
            Setting.of("teeth", ValueTypes.whole(3, 10_000), "Teeth on the wheel.");
    private static final Setting<BigFraction> MODULE =
            Setting.of(ToothSize.MODULE.key(), ToothSize.MODULE.type(), "The axial module of the worm.");
    private static final Setting<BigFraction> WORM_DIAMETER =
            Setting.of("worm-diameter", MeshSettings.LENGTH, "The pitch diameter of the worm.");
    private static final Setting<BigFraction> DIAMETER_FACTOR = Setting.of(
            "diameter-factor",
            ValueTypes.number(Unit.NONE, 1, 100),
            "In place of the worm's diameter: that over the module.");
    private static final Setting<BigFraction> CENTRE =
            Setting.of("centre", MeshSettings.LENGTH, "In place of the worm's diameter: the centre distance.");
    private static final Setting<BigFraction> PRESSURE_ANGLE = Setting.of(
                    "pressure-angle", MeshSettings.PRESSURE, "The normal pressure angle.")
            .orElse(20);
    private static final Setting<BigFraction> FRICTION = Setting.of(
                    "friction", ValueTypes.number(Unit.NONE, 0, 1), "The coefficient of friction between the flanks.")
            .orElse("0.05");
    private static final Setting<BigFraction> SPEED = Setting.of("speed", MeshSettings.RPM, "Of the worm.");
    private static final Setting<BigFraction> POWER = Setting.of("power", MeshSettings.KILOWATTS, "Put into the worm.");
    private static final Setting<BigFraction> HEAT_TRANSFER = Setting.of(
            "heat-transfer",
            ValueTypes.number(
                    Unit.of("W/m²K").or(1, "W/(m²K)", "W/m²·K", "W/(m²·K)", "W/m²/K", "W/m²°C", "W/m²/°C"),
                    0.1,
                    10_000),
            "The heat transfer coefficient of the housing.");
    private static final Setting<BigFraction> TEMPERATURE_RISE = Setting.of(
            "temperature-rise",
            ValueTypes.number(Unit.of("K").or(1, "°C", "C"), 0.1, 500),
            "How much warmer than the air the housing may run.");

    public static final List<Setting<?>> ALL = List.of(
            STARTS,
            TEETH,
            MODULE,
            ToothSize.CIRCULAR_PITCH,
            ToothSize.DIAMETRAL_PITCH,
            WORM_DIAMETER,
            DIAMETER_FACTOR,
            CENTRE,
            PRESSURE_ANGLE,
            FRICTION,
            SPEED,
            POWER,
            HEAT_TRANSFER,
            TEMPERATURE_RISE,
            MeshSettings.NAME);

    private WormSettings() {}

    /** The drive that the values describe, or a {@link BadInputException} if there can be none. */
    public static WormStudy read(Values values) {
        int teeth = values.get(TEETH);
        double moduleMm = ToothSize.requiredModuleMm(values);
        WormDrive drive = new WormDrive(
                values.get(STARTS),
                teeth,
                moduleMm,
                wormDiameterMm(values, moduleMm),
                Math.toRadians(values.get(PRESSURE_ANGLE).doubleValue()),
                values.get(FRICTION).doubleValue());
        if (drive.efficiency() <= 0) {
            throw new BadInputException(
                    "friction", "at this lead angle the worm cannot turn the wheel; use fewer starts");
        }
        Optional<Double> cooling = Optional.empty();
        if (values.has(HEAT_TRANSFER) || values.has(TEMPERATURE_RISE)) {
            if (!values.has(POWER)) throw new BadInputException("power", "missing; the housing area needs it");
            cooling = Optional.of(values.get(HEAT_TRANSFER)
                    .multiply(values.get(TEMPERATURE_RISE))
                    .doubleValue());
        }
        return new WormStudy(drive, number(values, SPEED), number(values, POWER), cooling);
    }

    private static double wormDiameterMm(Values values, double moduleMm) {
        Setting<BigFraction> given = values.oneOf(List.of(WORM_DIAMETER, DIAMETER_FACTOR, CENTRE))
                .orElseThrow(
                        () -> new BadInputException("worm-diameter", "missing; give it, or diameter-factor or centre"));
        double diameterMm = values.get(given).doubleValue();
        if (given.equals(DIAMETER_FACTOR)) diameterMm *= moduleMm;
        if (given.equals(CENTRE)) diameterMm = 2 * diameterMm - moduleMm * values.get(TEETH);
        if (diameterMm <= THINNEST_WORM * moduleMm) {
            throw new BadInputException(
                    given.key(),
                    "makes the worm " + Decimals.upTo(diameterMm, 3)
                            + " mm thick, which leaves it no core; it needs more than "
                            + Decimals.upTo(THINNEST_WORM * moduleMm, 3) + " mm");
        }
        return diameterMm;
    }
}
