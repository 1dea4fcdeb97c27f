package gearbox.cli;

import gearbox.setting.BadInputException;
import gearbox.setting.Words;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: finds the command, runs it, and turns a mistake into one message. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Every flag is read as text, so picocli need not load its converters for dates and SQL.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.exit(run(List.of(args), Terminal.ofProcess()).status());
    }

    static Exit run(List<String> args, Terminal terminal) {
        try {
            Exit exit = dispatch(new RootCommand(), "gearbox", args, terminal);
            return terminal.out().checkError() ? fail(terminal, "cannot write to standard output") : exit;
        } catch (BadInputException | UncheckedIOException e) {
            return fail(terminal, String.valueOf(e.getMessage()));
        } catch (RuntimeException | VirtualMachineError e) {
            terminal.fault(e);
            return Exit.FAULT;
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    /** Only the command that is named is declared to picocli, which keeps start-up short. */
    private static Exit dispatch(Command command, String path, List<String> args, Terminal terminal) {
        List<Command> subcommands = command.subcommands();
        if (!subcommands.isEmpty() && !args.isEmpty() && !args.get(0).startsWith("-")) {
            Command named = find(args.get(0), subcommands);
            return dispatch(named, path + " " + named.name(), args.subList(1, args.size()), terminal);
        }
        CommandSpec spec = Flags.specOf(command).name(path);
        for (Command each : subcommands) spec.addSubcommand(each.name(), Flags.specOf(each));
        CommandLine line = new CommandLine(spec).setExpandAtFiles(false);
        ParseResult parsed = parse(line, args);
        if (parsed.isUsageHelpRequested()) {
            line.usage(terminal.out(), Ansi.OFF);
            return Exit.RESULT;
        }
        if (args.isEmpty() && !subcommands.isEmpty()) {
            line.usage(terminal.err(), Ansi.OFF);
            return Exit.BAD_INPUT;
        }
        Optional<String> file =
                parsed.matchedPositionals().stream().findFirst().map(operand -> operand.<String>getValue());
        return command.run(new Call(Flags.read(parsed, Flags.settingsOf(command)), file, terminal));
    }

    private static Command find(String name, List<Command> commands) {
        List<String> names = commands.stream().map(Command::name).toList();
        if (names.contains(name)) return commands.get(names.indexOf(name));
        throw new BadInputException(
                "command",
                "got " + Words.quote(name) + ", expected " + Words.list(names, "or") + "; the nearest is '"
                        + Words.nearest(name, names).orElseThrow() + "'");
    }

    private static ParseResult parse(CommandLine line, List<String> args) {
        String help = "see '" + line.getCommandName() + " --help'";
        try {
            return line.parseArgs(args.toArray(String[]::new));
        } catch (UnmatchedArgumentException e) {
            String word = e.getUnmatched().get(0);
            if (!e.isUnknownOption()) throw new BadInputException(Words.quote(word), "unexpected here; " + help);
            String flag = word.split("=", -1)[0];
            String nearest = Words.nearest(
                            flag, line.getCommandSpec().optionsMap().keySet())
                    .orElseThrow();
            throw new BadInputException(flag, "unknown flag; the nearest known one is '" + nearest + "'; " + help);
        } catch (ParameterException e) {
            throw new BadInputException("command line", e.getMessage() + "; " + help);
        }
    }

    private static Exit fail(Terminal terminal, String message) {
        terminal.err().println("gearbox: " + Words.printable(message));
        return Exit.BAD_INPUT;
    }
}
