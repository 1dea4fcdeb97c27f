package gearbox.cli;

import gearbox.mesh.MeshSettings;
import gearbox.mesh.WormSettings;
import gearbox.mesh.WormStudy;
import gearbox.report.mesh.WormReport;
import gearbox.setting.Setting;
import gearbox.setting.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** {@code gearbox worm}. */
final class WormCommand implements Command {
    @Override
    public String name() {
        return "worm";
    }

    @Override
    public String summary() {
        return "Give the efficiency, forces and heat of a worm drive.";
    }

    @Override
    public Optional<Operand> operand() {
        return Optional.of(
                new Operand("FILE", false, "A YAML or JSON file whose keys are these flags; - is standard input."));
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> settings = new ArrayList<>(WormSettings.ALL);
        settings.add(CommonSettings.FORMAT);
        return settings;
    }

    @Override
    public List<String> examples() {
        return List.of(
                "gearbox worm --starts 4 --teeth 30 --module 5 --worm-diameter 50 --friction 0.035 --power 1 --speed 720");
    }

    @Override
    public Exit run(Call call) {
        Values values = call.values(settings());
        WormStudy study = WormSettings.read(values);
        WormReport report = new WormReport(study, values.find(MeshSettings.NAME));
        call.print(values, report::text, report::json);
        return Exit.RESULT;
    }
}
