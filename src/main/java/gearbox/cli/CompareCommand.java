package gearbox.cli;

import gearbox.Gearbox;
import gearbox.SearchOptions;
import gearbox.input.speedbox.ProblemFile;
import gearbox.setting.Setting;
import gearbox.speedbox.Comparison;
import gearbox.speedbox.ProblemSettings;
import gearbox.speedbox.SearchSettings;
import java.util.List;
import java.util.Optional;

/** {@code gearbox compare}. */
final class CompareCommand implements Command {
    @Override
    public String name() {
        return "compare";
    }

    @Override
    public String summary() {
        return "Rank the best design of every formula, or of the schemes named.";
    }

    @Override
    public Optional<Operand> operand() {
        return GearboxCalls.PROBLEM_FILE;
    }

    @Override
    public List<Setting<?>> settings() {
        return GearboxCalls.settingsWith(SearchSettings.COMPARE);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "gearbox compare --speeds 12 --min 50 --max 600 --rank-by volume",
                "gearbox compare --speeds 12 --min 63 --max 2800 --scheme '3(1)2(3)2(6)' --scheme 4x3");
    }

    @Override
    public Exit run(Call call) {
        ProblemFile file = GearboxCalls.read(call);
        for (Setting<?> own : List.of(ProblemSettings.FORMULA, ProblemSettings.ARRANGEMENT)) {
            if (call.flags().has(own) && file.values().has(SearchSettings.SCHEME)) {
                call.terminal().warn("--" + own.key() + " is not used when schemes are named; give it as a --scheme");
            }
        }
        return GearboxCalls.answer(call, file, compare(call, file));
    }

    private static Comparison compare(Call call, ProblemFile file) {
        try (Progress progress = Progress.start(call.terminal(), "Comparing")) {
            return Gearbox.compare(
                    file.problem(), SearchOptions.of(file.values()).reportingTo(progress::note));
        }
    }
}
