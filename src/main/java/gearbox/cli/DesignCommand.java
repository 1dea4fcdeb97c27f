package gearbox.cli;

import gearbox.Gearbox;
import gearbox.SearchOptions;
import gearbox.input.speedbox.ProblemFile;
import gearbox.setting.Setting;
import gearbox.speedbox.Outcome;
import gearbox.speedbox.SearchSettings;
import java.util.List;
import java.util.Optional;

/** {@code gearbox design}. */
final class DesignCommand implements Command {
    @Override
    public String name() {
        return "design";
    }

    @Override
    public String summary() {
        return "Find the best speed gearbox for a speed range: teeth, sizes and proof.";
    }

    @Override
    public Optional<Operand> operand() {
        return GearboxCalls.PROBLEM_FILE;
    }

    @Override
    public List<Setting<?>> settings() {
        return GearboxCalls.settingsWith(SearchSettings.DESIGN);
    }

    @Override
    public List<String> examples() {
        return List.of(
                "gearbox design --speeds 9 --min 180 --max 1800",
                "gearbox design --speeds 12 --min 25 --max 600 --motor 1440 --power 2.25 --top 5",
                "gearbox design --speeds 9 --min 180 --max 1800 --front",
                "gearbox design problems/milling-18.yaml --out milling");
    }

    @Override
    public Exit run(Call call) {
        ProblemFile file = GearboxCalls.read(call);
        Outcome outcome;
        try (Progress progress = Progress.start(call.terminal(), "Searching")) {
            outcome = Gearbox.design(
                    file.problem(), SearchOptions.of(file.values()).reportingTo(progress::note));
        }
        return GearboxCalls.answer(call, file, outcome);
    }
}
