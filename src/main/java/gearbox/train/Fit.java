package gearbox.train;

import gearbox.setting.BadInputException;
import gearbox.setting.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.math3.fraction.BigFraction;

/** Checks that gears whose teeth are all known go together. What does not change the speeds is only a warning. */
final class Fit {
    private final Mechanism mechanism;
    private final Centres centres;
    private final Consumer<String> warn;

    Fit(Mechanism mechanism, Consumer<String> warn) {
        this.mechanism = mechanism;
        this.centres = new Centres(mechanism);
        this.warn = warn;
    }

    void check() {
        for (List<Mesh> meshes : centres.meshesBySpan().values()) {
            meshes.forEach(this::ringHoldsPinion);
            centresClose(meshes);
            meshes.forEach(this::planetsReachEachOther);
            meshes.forEach(mesh -> planetsGoRound(mesh, meshes));
        }
        mechanism.meshes().forEach(this::senseIsGiven);
        mechanism.slides().forEach(this::rackHasPitch);
        everyGearMeshes();
    }

    private void ringHoldsPinion(Mesh mesh) {
        if (Exact.sign(centres.distance(mesh).constant()) > 0) return;
        throw new BadInputException("meshes." + mesh.label(), "an internal gear needs more teeth than its pinion");
    }

    private void centresClose(List<Mesh> meshes) {
        Set<BigFraction> lengths = new HashSet<>();
        List<String> parts = new ArrayList<>();
        String unit = centres.moduleMm(meshes.get(0)).isPresent() ? " mm" : " modules";
        for (Mesh mesh : meshes) {
            BigFraction length = centres.distance(mesh).constant();
            lengths.add(length);
            parts.add(mesh.label() + " " + Exact.shown(length) + unit);
            mesh.centreMm().ifPresent(stated -> {
                lengths.add(stated);
                parts.add("the given " + Exact.shown(stated) + unit);
            });
        }
        if (lengths.size() > 1) {
            warn.accept("the teeth do not close: the centre distances are " + Words.list(parts, "and")
                    + "; they need profile shift or different modules");
        }
    }

    /** Two planets in mesh make a triangle with the axis of their carrier. */
    private void planetsReachEachOther(Mesh mesh) {
        if (!mechanism.shaftsOf(mesh).stream().allMatch(mechanism.mounting()::carried)) return;
        Optional<BigFraction> one = centres.orbit(mechanism.gear(mesh.first()), mesh);
        Optional<BigFraction> other = centres.orbit(mechanism.gear(mesh.second()), mesh);
        if (one.isEmpty() || other.isEmpty()) return;
        BigFraction between = centres.distance(mesh).constant();
        if (between.compareTo(one.get().subtract(other.get()).abs()) < 0
                || between.compareTo(one.get().add(other.get())) > 0) {
            warn.accept("the teeth do not close: the planets " + Names.list(mesh.gears())
                    + " cannot mesh with each other and with their other gears");
        }
    }

    /** N planets round a sun: 2 a sin(π/N) must exceed their tips, and z_sun + z_ring must divide by N. */
    private void planetsGoRound(Mesh mesh, List<Mesh> sameSpan) {
        List<Gear> gears = mechanism.gearsOf(mesh);
        if (gears.stream().anyMatch(Gear::internal)) return;
        String carrier = mechanism.carrierOf(mesh);
        int planetAt = mechanism.mounting().carrierOf(gears.get(0).shaft()).equals(carrier) ? 0 : 1;
        Gear planet = gears.get(planetAt);
        Gear sun = gears.get(1 - planetAt);
        int count = mechanism.mounting().planets().getOrDefault(planet.shaft(), 1);
        if (count == 1 || mechanism.mounting().carrierOf(sun.shaft()).equals(carrier)) return;
        if ((teeth(sun) + teeth(planet)) * Math.sin(Math.PI / count) <= teeth(planet) + 2) {
            warn.accept(count + " planets " + planet.name() + " do not fit round " + sun.name() + ": their tips touch");
        }
        sameSpan.stream()
                .filter(other -> other.gears().contains(planet.name()))
                .flatMap(other -> mechanism.gearsOf(other).stream())
                .filter(ring -> ring.internal() && (teeth(sun) + teeth(ring)) % count != 0)
                .forEach(ring -> warn.accept(count + " planets " + planet.name() + " cannot be equally spaced: "
                        + teeth(sun) + " + " + teeth(ring) + " teeth do not divide by " + count));
    }

    private void senseIsGiven(Mesh mesh) {
        if (mesh.type().crossesAxes() && mesh.sense().isEmpty()) {
            warn.accept("no sense is given for " + mesh.label() + ", whose axes cross; taken as 'same'");
        }
    }

    private void rackHasPitch(Slide slide) {
        if (slide instanceof Slide.Rack rack
                && mechanism.gear(rack.pinion()).pitchDiameterMm().isEmpty()) {
            throw new BadInputException(
                    "gears." + rack.pinion() + ".module", "missing; the rack " + rack.name() + " needs it");
        }
    }

    private void everyGearMeshes() {
        Set<String> idle = new HashSet<>(mechanism.gears().keySet());
        mechanism.meshes().forEach(mesh -> mesh.gears().forEach(idle::remove));
        for (Slide slide : mechanism.slides()) {
            if (slide instanceof Slide.Rack rack) idle.remove(rack.pinion());
        }
        if (!idle.isEmpty()) warn.accept("nothing meshes with " + Names.list(idle));
    }

    private static int teeth(Gear gear) {
        return gear.teeth().orElseThrow();
    }
}
