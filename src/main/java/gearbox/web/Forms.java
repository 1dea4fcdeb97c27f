package gearbox.web;

import gearbox.input.Documents;
import gearbox.input.speedbox.ProblemFile;
import gearbox.report.Json;
import gearbox.setting.BadInputException;
import gearbox.setting.Setting;
import gearbox.setting.ValueType;
import gearbox.setting.ValueTypes;
import gearbox.speedbox.ProblemSettings;
import gearbox.train.synthesis.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What the page builds its three tabs from: the fields in their groups, and the examples. */
final class Forms {
    private record Example(String path, String text) {
        Map<String, Object> document() {
            return Documents.parse(text, path);
        }

        Json json() {
            return Json.object()
                    .put("path", path)
                    .put("name", document().getOrDefault("name", path))
                    .put("text", text);
        }
    }

    private Forms() {}

    /** The forms, with the examples among these files of {@code problems/}. */
    static Json all(Map<String, String> files) {
        List<Example> examples = files.entrySet().stream()
                .map(file -> new Example(file.getKey(), file.getValue()))
                .sorted(Comparator.comparing(example -> example.path().contains("/")))
                .toList();
        List<Json> groups = List.of(
                group("Spindle speeds", ProblemSettings.TARGETS, false),
                group("Drive", ProblemSettings.DRIVE, false),
                group("Power and sizing", ProblemSettings.SIZING, false),
                group("Structure and objective", ProblemSettings.STRUCTURE, true),
                group("Rules", ProblemSettings.RULES, true));
        List<Json> kinds = Stream.of(Kind.values()).map(Forms::kind).toList();
        Json gearbox = examples(examples, Forms::isGearbox).put("groups", groups);
        Json train = examples(examples, example -> example.path().startsWith("trains/"));
        Json teeth = examples(examples, example -> example.path().startsWith("teeth/"))
                .put("kinds", kinds);
        return Json.object().put("gearbox", gearbox).put("train", train).put("teeth", teeth);
    }

    /** The fields that the opening question fills in stand open, and the rest are folded away. */
    private static Json kind(Kind kind) {
        Map<String, Object> start = Documents.parse(start(kind), "start");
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

    private static String start(Kind kind) {
        return switch (kind) {
            case PAIR -> "{reduction: 3, centre: 600, module: 8, top: 5}";
            case COMPOUND -> "{reduction: 6.931, stages: 2, min-teeth: 12, max-teeth: 60, top: 5}";
            case REVERTED -> "{reduction: 12, centre: 200, modules: '3.125, 2.5', min-teeth: 24, top: 5}";
            case PLANETARY -> "{reduction: 5, planets: 3, layout: simple, min-teeth: 16, top: 5}";
            case CHANGE_GEARS ->
                "{leadscrew: 8tpi, thread: '1mm, 1.5mm, 2mm, 3mm', gears: 20 21 25 30 35 38 40 45 50 55}";
        };
    }

    private static Json group(String title, List<Setting<?>> settings, boolean folded) {
        List<Json> switchesLast = settings.stream()
                .sorted(Comparator.comparing(setting -> setting.type().form() == ValueType.Form.SWITCH))
                .map(Fields::of)
                .toList();
        return Json.object().put("title", title).put("folded", folded).put("fields", switchesLast);
    }

    private static Json examples(List<Example> all, Predicate<Example> wanted) {
        return Json.object()
                .put("examples", all.stream().filter(wanted).map(Example::json).toList());
    }

    /** The examples of other commands share a folder with those of {@code design}. */
    private static boolean isGearbox(Example example) {
        try {
            return ProblemFile.read(example.document()).values().has(ProblemSettings.SPEEDS);
        } catch (BadInputException e) {
            return false;
        }
    }
}
