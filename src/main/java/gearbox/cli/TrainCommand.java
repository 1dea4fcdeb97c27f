package gearbox.cli;

import gearbox.input.train.TrainFiles;
import gearbox.report.OutputFiles;
import gearbox.report.train.TrainReport;
import gearbox.setting.Setting;
import gearbox.setting.Values;
import gearbox.train.Solution;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code gearbox train}. */
final class TrainCommand implements Command {
    private static final List<Setting<?>> SHOWING =
            List.of(TrainReport.STEPS, CommonSettings.FORMAT, CommonSettings.OUT);

    @Override
    public String name() {
        return "train";
    }

    @Override
    public String summary() {
        return "Solve a gear train: speeds, torques, missing teeth and shift tables.";
    }

    @Override
    public Optional<Operand> operand() {
        return Optional.of(new Operand("FILE", true, "The train, in YAML or JSON; - is standard input."));
    }

    @Override
    public List<Setting<?>> settings() {
        return SHOWING;
    }

    @Override
    public List<String> examples() {
        return List.of(
                "gearbox train problems/trains/planetary.yaml --steps",
                "gearbox train problems/trains/eight-speed.yaml --out report");
    }

    @Override
    public Exit run(Call call) {
        Map<String, Object> train = new LinkedHashMap<>();
        Map<String, Object> showing = new LinkedHashMap<>();
        call.document().forEach((key, raw) -> (Values.named(key, SHOWING).isPresent() ? showing : train).put(key, raw));
        Values values = Values.read(showing, SHOWING).overriddenBy(call.flags());

        Solution solution = TrainFiles.read(train).solve();
        solution.warnings().forEach(call.terminal()::warn);
        TrainReport report = new TrainReport(solution, values.get(TrainReport.STEPS));
        values.find(CommonSettings.OUT).ifPresent(folder -> OutputFiles.write(folder, report.files()));
        call.print(values, report::text, report::json);
        return Exit.RESULT;
    }
}
