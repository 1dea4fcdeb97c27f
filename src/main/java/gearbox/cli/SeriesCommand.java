package gearbox.cli;

import gearbox.input.speedbox.ProblemFile;
import gearbox.report.speedbox.OutcomeJson;
import gearbox.report.speedbox.OutcomeText;
import gearbox.setting.Setting;
import gearbox.speedbox.Problem;
import gearbox.speedbox.ProblemSettings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code gearbox series}. */
final class SeriesCommand implements Command {
    @Override
    public String name() {
        return "series";
    }

    @Override
    public String summary() {
        return "List the target speeds of a range, with their tolerance.";
    }

    @Override
    public Optional<Operand> operand() {
        return GearboxCalls.PROBLEM_FILE;
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(ProblemSettings.ALL.stream(), Stream.of(CommonSettings.FORMAT))
                .toList();
    }

    @Override
    public List<String> examples() {
        return List.of(
                "gearbox series --speeds 12 --min 50 --max 600",
                "gearbox series --speeds 6 --min 112 --step 1.25 --series exact");
    }

    @Override
    public Exit run(Call call) {
        ProblemFile file = GearboxCalls.read(call);
        Problem problem = file.problem();
        call.print(file.values(), () -> OutcomeText.of(problem), () -> OutcomeJson.of(problem));
        return Exit.RESULT;
    }
}
