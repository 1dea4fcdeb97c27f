package gearbox.cli;

import gearbox.setting.BadInputException;
import gearbox.setting.Setting;
import gearbox.train.synthesis.Kind;
import java.util.List;
import java.util.stream.Stream;

/** {@code gearbox teeth}: the list of the kinds of train. */
final class TeethCommand implements Command {
    @Override
    public String name() {
        return "teeth";
    }

    @Override
    public String summary() {
        return "Find the tooth counts of a train for a wanted reduction.";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of();
    }

    @Override
    public List<String> examples() {
        return subcommands().stream().map(kind -> kind.examples().get(0)).toList();
    }

    @Override
    public List<Command> subcommands() {
        return Stream.of(Kind.values()).<Command>map(TeethKindCommand::new).toList();
    }

    @Override
    public Exit run(Call call) {
        throw new BadInputException("command", "missing; 'gearbox teeth --help' lists the kinds of train");
    }
}
