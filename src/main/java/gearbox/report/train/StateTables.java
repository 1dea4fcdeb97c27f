package gearbox.report.train;

import gearbox.report.Section;
import gearbox.report.Table;
import gearbox.setting.ValueTypes;
import gearbox.train.Exact;
import gearbox.train.Loads;
import gearbox.train.Mechanism;
import gearbox.train.Operation;
import gearbox.train.ShiftTable;
import gearbox.train.Solution;
import gearbox.train.State;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The sections that give the results of a shifting box, with a row for each state. */
final class StateTables {
    private final Solution solution;
    private final List<Section> sections = new ArrayList<>();

    StateTables(Solution solution) {
        this.solution = solution;
        sections.add(shiftTable());
        add("Speeds, rpm", "A shaft without a speed is free to spin.", StateTables::speeds);
        add("Torques from outside, N·m", "The frame takes the torque of the brakes.", ofLoads(Loads::torquesNm));
        add("Torques in the clutches, N·m", "As put on the first shaft of each.", ofLoads(Loads::clutchTorquesNm));
        add(
                "Tangential forces, N",
                "Without losses, on one planet.",
                ofLoads(loads -> byMesh(loads, Loads.MeshLoad::forceN)));
        add(
                "Power through the meshes, kW",
                "From the first gear to the second, seen from their carrier and without losses.",
                ofLoads(loads -> byMesh(loads, load -> Optional.of(load.powerKw()))));
        add("Racks and screws, mm/min", "Positive when their shaft turns anticlockwise.", StateTables::feeds);
    }

    List<Section> sections() {
        return sections;
    }

    private Section shiftTable() {
        ShiftTable steps = new ShiftTable(solution.states());
        Table table = new Table()
                .text("State", "Engaged")
                .numbers("Reduction", "Exactly", "Step")
                .text("");
        Section section = new Section(solution.train().states().isEmpty() ? "Combinations that drive" : "Shift table");
        for (State state : solution.states()) {
            Operation operation = state.operation();
            table.row(
                    state.name(),
                    String.join(" ", state.engaged()),
                    Cells.fraction(operation.reduction()),
                    operation.reduction().map(Cells::exactOrBlank).orElse(""),
                    Cells.fraction(steps.step(state)),
                    state.fault()
                            .map(fault -> ValueTypes.spelling(state.status()) + ": " + fault)
                            .orElse(""));
        }
        section.table(table);
        for (State state : solution.states()) {
            state.operation()
                    .loads()
                    .ifPresent(loads -> loads.circulations()
                            .forEach(each ->
                                    section.warning("State " + state.name() + ". " + Cells.circulation(each, loads))));
        }
        return section;
    }

    /** Adds a table with a column for each name that any state has a figure for, unless there is none. */
    private void add(String heading, String note, Function<Operation, Map<String, Double>> figures) {
        Map<String, Map<String, Double>> rows = new LinkedHashMap<>();
        solution.states().forEach(state -> rows.put(state.name(), figures.apply(state.operation())));
        rows.values().removeIf(Map::isEmpty);
        if (rows.isEmpty()) return;
        Set<String> names = new LinkedHashSet<>();
        rows.values().forEach(row -> names.addAll(row.keySet()));
        Table table = new Table().text("State").numbers(names.toArray(String[]::new));
        rows.forEach((state, row) -> {
            List<String> cells = new ArrayList<>(List.of(state));
            names.forEach(name -> cells.add(Cells.number(Optional.ofNullable(row.get(name)))));
            table.row(cells);
        });
        sections.add(new Section(heading).table(table).note(note));
    }

    private static Map<String, Double> speeds(Operation operation) {
        Map<String, Double> speeds = new LinkedHashMap<>();
        operation.speedsRpm().forEach((shaft, rpm) -> speeds.put(shaft, Exact.toDouble(rpm)));
        speeds.remove(Mechanism.FRAME);
        return speeds;
    }

    private static Map<String, Double> feeds(Operation operation) {
        Map<String, Double> speeds = new LinkedHashMap<>();
        operation.feeds().forEach(feed -> speeds.put(feed.slide().name(), feed.speedMmPerMin()));
        return speeds;
    }

    private static Function<Operation, Map<String, Double>> ofLoads(Function<Loads, Map<String, Double>> figures) {
        return operation -> operation.loads().map(figures).orElse(Map.of());
    }

    private static Map<String, Double> byMesh(Loads loads, Function<Loads.MeshLoad, Optional<Double>> figure) {
        Map<String, Double> figures = new LinkedHashMap<>();
        loads.meshes()
                .forEach(load -> figure.apply(load)
                        .ifPresent(value -> figures.put(load.mesh().label(), value)));
        return figures;
    }
}
