package gearbox.cli;

import gearbox.input.speedbox.ProblemFile;
import gearbox.report.speedbox.OutcomeJson;
import gearbox.report.speedbox.OutcomeText;
import gearbox.setting.Setting;
import gearbox.speedbox.Outcome;
import gearbox.speedbox.ProblemSettings;
import gearbox.speedbox.Status;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the commands on speed gearboxes have in common. */
final class GearboxCalls {
    static final Optional<Command.Operand> PROBLEM_FILE = Optional.of(new Command.Operand(
            "FILE", false, "A problem file in YAML or JSON, whose keys are these flags; - is standard input."));
    private static final List<Setting<?>> OUTPUT = List.of(CommonSettings.FORMAT, CommonSettings.OUT);

    private GearboxCalls() {}

    /** The problem's settings, a command's own, and those of its output. */
    static List<Setting<?>> settingsWith(List<Setting<?>> own) {
        return Stream.of(ProblemSettings.ALL, own, OUTPUT).flatMap(List::stream).toList();
    }

    static ProblemFile read(Call call) {
        return ProblemFile.read(call.document(), OUTPUT, call.flags());
    }

    static Exit answer(Call call, ProblemFile file, Outcome outcome) {
        call.print(file.values(), () -> OutcomeText.of(outcome), () -> OutcomeJson.of(outcome));
        return exitFor(outcome.status());
    }

    static Exit exitFor(Status status) {
        return switch (status) {
            case OPTIMAL, BEST_FOUND, VALID -> Exit.RESULT;
            case INFEASIBLE, INVALID -> Exit.NO_DESIGN;
            case UNKNOWN -> Exit.OUT_OF_TIME;
        };
    }
}
