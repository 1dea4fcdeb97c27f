package gearbox.web;

import gearbox.input.Documents;
import gearbox.report.Json;
import gearbox.setting.Setting;
import gearbox.setting.ValueTypes;
import gearbox.speedbox.ProblemSettings;
import gearbox.train.synthesis.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the page builds its three tabs from: the fields in their groups, and the examples. */
final class Forms {
    private Forms() {}

    /** The forms, with the examples among these files of {@code problems/}. */
    static Json all(Map<String, String> examples) {
        List<Json> groups = List.of(
                group("Spindle speeds", ProblemSettings.TARGETS, false),
                group("Drive", ProblemSettings.DRIVE, false),
                group("Power and sizing", ProblemSettings.SIZING, false),
                group("Structure and objective", ProblemSettings.STRUCTURE, true),
                group("Rules", ProblemSettings.RULES, true));
        return Json.object()
                .put(
                        "gearbox",
                        Json.object().put("groups", groups).put("examples", named(examples, "(by-hand/)?[^/]+")))
                .put("train", Json.object().put("examples", named(examples, "trains/.+")))
                .put(
                        "teeth",
                        Json.object()
                                .put(
                                        "kinds",
                                        Stream.of(Kind.values())
                                                .map(Forms::kind)
                                                .toList()));
    }

    /** The fields that the opening question fills in stand open, and the rest are folded away. */
    private static Json kind(Kind kind) {
        Map<String, String> start = start(kind);
        List<Setting<?>> rest = new ArrayList<>(kind.settings());
        List<Setting<?>> first = rest.stream()
                .filter(setting -> start.containsKey(setting.key()))
                .toList();
        rest.removeAll(first);
        return Json.object()
                .put("key", ValueTypes.spelling(kind))
                .put("label", Fields.label(ValueTypes.spelling(kind)))
                .put("groups", List.of(group("Wanted", first, false), group("More settings", rest, true)))
                .put("start", start);
    }

    private static Map<String, String> start(Kind kind) {
        return switch (kind) {
            case PAIR -> Map.of("reduction", "3", "centre", "600", "module", "8", "top", "5");
            case COMPOUND ->
                Map.of("reduction", "6.931", "stages", "2", "min-teeth", "12", "max-teeth", "60", "top", "5");
            case REVERTED ->
                Map.of("reduction", "12", "centre", "200", "modules", "3.125, 2.5", "min-teeth", "24", "top", "5");
            case PLANETARY ->
                Map.of("reduction", "5", "planets", "3", "layout", "simple", "min-teeth", "16", "top", "5");
            case CHANGE_GEARS ->
                Map.of(
                        "leadscrew",
                        "8tpi",
                        "thread",
                        "1mm, 1.5mm, 2mm, 3mm",
                        "gears",
                        "20 21 25 30 35 38 40 45 50 55 60 65",
                        "stages",
                        "3");
        };
    }

    private static Json group(String title, List<Setting<?>> settings, boolean folded) {
        return Json.object().put("title", title).put("folded", folded).put("fields", Json.array(settings, Fields::of));
    }

    private static List<Json> named(Map<String, String> files, String pathPattern) {
        return files.entrySet().stream()
                .filter(file -> file.getKey().matches(pathPattern))
                .sorted(Comparator.comparing(file -> file.getKey().contains("/")))
                .map(file -> Json.object()
                        .put("path", file.getKey())
                        .put(
                                "name",
                                Documents.parse(file.getValue(), file.getKey()).getOrDefault("name", file.getKey()))
                        .put("text", file.getValue()))
                .toList();
    }
}
