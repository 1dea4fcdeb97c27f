package gearbox.report.train;

import gearbox.drawing.Drawing;
import gearbox.drawing.train.LeverDiagram;
import gearbox.drawing.train.Schematic;
import gearbox.report.Json;
import gearbox.report.Page;
import gearbox.report.PlainText;
import gearbox.report.Section;
import gearbox.setting.Setting;
import gearbox.setting.ValueTypes;
import gearbox.train.Solution;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A solved train in each form that it is shown in.
 *
 * @param steps whether the text and the JSON show the working; the page always does
 */
public record TrainReport(Solution solution, boolean steps) {
    public static final Setting<Boolean> STEPS = Setting.of(
                    "steps", ValueTypes.SWITCH, "Show the working: the equations and the tables of motions.")
            .orElse(false);

    public String text() {
        List<Section> sections = new ArrayList<>(List.of(Results.summary(solution, title())));
        sections.addAll(Results.tables(solution));
        if (steps) sections.add(new Working(solution).section());
        return PlainText.of(sections);
    }

    public Json json() {
        Json document = TrainJson.of(solution);
        return steps ? document.put("steps", new Working(solution).json()) : document;
    }

    /** The summary, the drawings, the tables and the working. */
    public Page page() {
        return page(Schematic.of(solution), LeverDiagram.of(solution));
    }

    /** What {@code --out} writes, by file name. */
    public Map<String, String> files() {
        Drawing schematic = Schematic.of(solution);
        Optional<Drawing> levers = LeverDiagram.of(solution);
        Map<String, String> files = new LinkedHashMap<>();
        files.put("report.html", page(schematic, levers).html());
        files.put("schematic.svg", schematic.svg());
        levers.ifPresent(drawing -> files.put("lever-diagram.svg", drawing.svg()));
        files.put("train.json", json().indented());
        return files;
    }

    private Page page(Drawing schematic, Optional<Drawing> levers) {
        Section summary = Results.summary(solution, "Summary");
        solution.warnings().forEach(warning -> summary.warning("Warning: " + warning + "."));
        Section drawings = new Section("Drawings")
                .figure(
                        schematic,
                        "Schematic, with teeth in brackets. A dot fixes a part to its shaft, an open circle is a planet's"
                                + " bearing, and hatching is the frame. Shafts on one axis are drawn apart, and shafts"
                                + " that cross are unfolded into the plane.");
        levers.ifPresent(drawing -> drawings.figure(
                drawing, "Lever diagram. The shafts of a set are so spaced that their speeds lie on a straight line."));
        List<Section> sections = new ArrayList<>(List.of(summary, drawings));
        sections.addAll(Results.tables(solution));
        sections.add(new Working(solution).section());
        return new Page(title(), "Speeds are in rpm, and anticlockwise is positive.", sections);
    }

    private String title() {
        return solution.name().orElse("Gear train");
    }
}
