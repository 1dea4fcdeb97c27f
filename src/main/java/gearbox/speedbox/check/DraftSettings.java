package gearbox.speedbox.check;

import gearbox.setting.BadInputException;
import gearbox.setting.Setting;
import gearbox.setting.Unit;
import gearbox.setting.ValueType;
import gearbox.setting.ValueType.Form;
import gearbox.setting.ValueTypes;
import gearbox.setting.Values;
import gearbox.setting.Words;
import gearbox.speedbox.GearPair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/** The keys that hand a person's own design to the checker. */
public final class DraftSettings {
    private static final ValueType<Integer> TEETH = ValueTypes.whole(1, 2000);
    private static final ValueType<BigFraction> MODULE = ValueTypes.number(Unit.MILLIMETRE, 0.001, 1000);
    private static final Pattern PAIR = Pattern.compile("([^/:]+)[/:]([^/:]+)");

    public static final Setting<List<List<GearPair>>> STAGES = Setting.of(
            "stages",
            new ValueType<>(
                    Form.LIST,
                    "",
                    "a list of stages, each a list of pairs as [driver, driven] or \"20/48\"",
                    List.of(),
                    raw -> Optional.of(stages(raw)),
                    stages -> stages.stream()
                            .map(pairs -> pairs.stream()
                                    .map(pair -> List.of(pair.driver(), pair.driven()))
                                    .toList())
                            .toList()),
            "The teeth, driver/driven, with a semicolon between stages: '20/48 24/44; 20/63 35/48'.");

    public static final Setting<List<List<BigFraction>>> MODULES = Setting.of(
            "modules",
            new ValueType<>(
                    Form.LIST,
                    "mm",
                    "a list of modules from 0.001 to 1000 mm: one for all, for each stage or for each pair",
                    List.of(),
                    DraftSettings::modules,
                    groups -> groups.stream()
                            .map(group -> group.size() == 1
                                    ? MODULE.writer().apply(group.get(0))
                                    : ValueTypes.listOf(MODULE).writer().apply(group))
                            .toList()),
            "Your own modules: one for all, for each stage or for each pair; the method's if left out.");

    public static final List<Setting<?>> ALL = List.of(STAGES, MODULES);

    private DraftSettings() {}

    /** The draft that these values give. */
    public static Draft draft(Values values) {
        List<List<GearPair>> stages = values.get(STAGES);
        Optional<List<List<Double>>> modules = values.find(MODULES).map(given -> perPair(given, stages));
        return new Draft(stages, modules, Optional.empty(), Optional.empty());
    }

    private static List<List<GearPair>> stages(Object raw) {
        String text = raw.toString().strip();
        String between = text.contains(";") || text.contains("|") ? "[;|]" : "\\R\\s*";
        List<?> stages = raw instanceof List<?> list ? list : List.of(text.split(between));
        return IntStream.range(0, stages.size())
                .mapToObj(index -> pairs("stages, stage " + (index + 1), stages.get(index)))
                .toList();
    }

    /** A stage that is just two numbers is one fixed pair. */
    private static List<GearPair> pairs(String place, Object stage) {
        List<?> items = stage instanceof List<?> list
                ? list
                : List.of(Words.tidy(stage.toString())
                        .replaceAll(" *([/:]) *", "$1")
                        .split("[, ]+"));
        boolean bare = items.size() == 2
                && items.stream().allMatch(item -> TEETH.reader().apply(item).isPresent());
        if (bare) return List.of(pair(place, items));
        return items.stream().map(item -> pair(place, item)).toList();
    }

    private static GearPair pair(String place, Object raw) {
        if (raw instanceof List<?> both && both.size() == 2) {
            return new GearPair(TEETH.read(place, both.get(0)), TEETH.read(place, both.get(1)));
        }
        if (raw instanceof Map<?, ?> named && named.get("driver") != null && named.get("driven") != null) {
            return pair(place, List.of(named.get("driver"), named.get("driven")));
        }
        Matcher text = PAIR.matcher(raw instanceof String typed ? typed : "");
        if (text.matches()) return pair(place, List.of(text.group(1), text.group(2)));
        throw new BadInputException(
                place, "got " + Words.quote(raw) + ", expected a pair as [driver, driven] or \"20/48\"");
    }

    private static Optional<List<List<BigFraction>>> modules(Object raw) {
        ValueType<List<BigFraction>> list = ValueTypes.listOf(MODULE);
        if (!(raw instanceof List<?> items)) {
            return list.reader()
                    .apply(raw)
                    .map(all -> all.stream().map(List::of).toList());
        }
        List<List<BigFraction>> groups = new ArrayList<>();
        for (Object item : items) {
            Optional<List<BigFraction>> group = list.reader().apply(item instanceof List ? item : List.of(item));
            if (group.isEmpty()) return Optional.empty();
            groups.add(group.get());
        }
        return Optional.of(groups);
    }

    private static List<List<Double>> perPair(List<List<BigFraction>> given, List<List<GearPair>> stages) {
        List<Double> flat = given.stream()
                .flatMap(List::stream)
                .map(BigFraction::doubleValue)
                .toList();
        if (flat.size() == 1) {
            return stages.stream()
                    .map(stage -> Collections.nCopies(stage.size(), flat.get(0)))
                    .toList();
        }
        int pairs = stages.stream().mapToInt(List::size).sum();
        boolean byStage = given.size() == stages.size();
        List<List<Double>> modules = new ArrayList<>();
        int next = 0;
        for (List<GearPair> stage : stages) {
            int count = byStage ? given.get(modules.size()).size() : stage.size();
            if (byStage ? count != 1 && count != stage.size() : given.size() != pairs || flat.size() != pairs) {
                throw new BadInputException(
                        "modules",
                        "got " + flat.size() + ", expected one for each of the " + stages.size()
                                + " stages, or one for each of the " + pairs + " pairs");
            }
            modules.add(
                    count == 1 ? Collections.nCopies(stage.size(), flat.get(next)) : flat.subList(next, next + count));
            next += count;
        }
        return modules;
    }
}
