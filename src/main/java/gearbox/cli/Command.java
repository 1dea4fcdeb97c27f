package gearbox.cli;

import gearbox.setting.Setting;
import java.util.List;
import java.util.Optional;

/** One command of {@code gearbox}. Constructing one must load nothing that only {@link #run} needs. */
interface Command {
    String name();

    /** One sentence for the list of commands. */
    String summary();

    /** The file that the command takes, if any. */
    default Optional<Operand> operand() {
        return Optional.empty();
    }

    /** The settings that it takes as flags. */
    List<Setting<?>> settings();

    /** Whole command lines for its help. */
    List<String> examples();

    /** The commands beneath this one, as {@code pair} is beneath {@code teeth}. */
    default List<Command> subcommands() {
        return List.of();
    }

    Exit run(Call call);

    /** A file named on the command line, as the help shows it. */
    record Operand(String label, boolean required, String help) {}
}
