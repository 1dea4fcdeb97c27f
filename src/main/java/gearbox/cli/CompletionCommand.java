package gearbox.cli;

import gearbox.setting.Setting;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code gearbox completion}. */
final class CompletionCommand implements Command {
    @Override
    public String name() {
        return "completion";
    }

    @Override
    public String summary() {
        return "Print a script that completes commands and flags in bash and zsh.";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of();
    }

    @Override
    public List<String> examples() {
        return List.of("gearbox completion > ~/.local/share/bash-completion/completions/gearbox");
    }

    @Override
    public Exit run(Call call) {
        Command root = new RootCommand();
        call.terminal().out().print(AutoComplete.bash(root.name(), new CommandLine(treeOf(root))));
        return Exit.RESULT;
    }

    private static CommandSpec treeOf(Command command) {
        CommandSpec spec = Flags.specOf(command);
        // The script keeps a flag's choices in a variable named after its label, so no two may share one.
        for (OptionSpec option : List.copyOf(spec.options())) {
            spec.remove(option)
                    .addOption(
                            option.toBuilder().paramLabel(option.longestName()).build());
        }
        for (Command each : command.subcommands()) spec.addSubcommand(each.name(), treeOf(each));
        return spec;
    }
}
