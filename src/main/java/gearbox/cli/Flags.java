package gearbox.cli;

import gearbox.input.Source;
import gearbox.setting.BadInputException;
import gearbox.setting.Setting;
import gearbox.setting.ValueType;
import gearbox.setting.ValueType.Form;
import gearbox.setting.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Declares a command's settings to picocli, and reads them back. */
final class Flags {
    private static final int HELP_WIDTH = 110;

    private Flags() {}

    /** The command's own settings, and how to read its file if it takes one. */
    static List<Setting<?>> settingsOf(Command command) {
        List<Setting<?>> settings = new ArrayList<>(command.settings());
        if (command.operand().isPresent()) settings.add(Source.ENCODING);
        return settings;
    }

    static CommandSpec specOf(Command command) {
        CommandSpec spec = CommandSpec.wrapWithoutInspection(command).name(command.name());
        spec.usageMessage()
                .description(escaped(command.summary()))
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .width(HELP_WIDTH)
                .longOptionsMaxWidth(30)
                .parameterListHeading("%n")
                .optionListHeading("%nOptions:%n")
                .commandListHeading("%nCommands:%n")
                .footerHeading("%nExamples:%n")
                .footer(command.examples().stream()
                        .map(line -> "  " + escaped(line))
                        .toArray(String[]::new));
        command.operand()
                .ifPresent(operand -> spec.addPositional(PositionalParamSpec.builder()
                        .index("0")
                        .paramLabel(operand.label())
                        .arity(operand.required() ? "1" : "0..1")
                        .required(operand.required())
                        .type(String.class)
                        .description(escaped(operand.help()))
                        .build()));
        for (Setting<?> setting : settingsOf(command)) addOptions(spec, setting);
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        return spec;
    }

    static Values read(ParseResult parsed, List<Setting<?>> settings) {
        Map<String, Object> raw = new LinkedHashMap<>();
        for (Setting<?> setting : settings) {
            List<String> given = given(parsed, setting);
            if (given.size() > 1 && setting.type().form() != Form.LIST) {
                throw new BadInputException(setting.key(), "given twice; keep one");
            }
            if (given.stream().anyMatch(String::isBlank)) {
                throw new BadInputException(
                        setting.key(), "is empty; give " + setting.type().allowed());
            }
            if (!given.isEmpty()) raw.put(setting.key(), given.size() == 1 ? given.get(0) : given);
        }
        return Values.read(raw, settings);
    }

    private static List<String> given(ParseResult parsed, Setting<?> setting) {
        String flag = "--" + setting.key();
        if (setting.type().form() != Form.SWITCH) return parsed.matchedOptionValue(flag, List.of());
        List<String> given = new ArrayList<>();
        if (parsed.hasMatchedOption(flag)) {
            given.add(parsed.matchedOptionValue(flag, true).toString());
        }
        if (parsed.hasMatchedOption("--no-" + setting.key())) given.add("false");
        return given;
    }

    /** A switch has two flags; the help shows the one that changes the default. */
    private static void addOptions(CommandSpec spec, Setting<?> setting) {
        ValueType<?> type = setting.type();
        OptionSpec.Builder option = OptionSpec.builder("--" + setting.key());
        if (type.form() == Form.SWITCH) {
            boolean on = setting.writtenFallback().filter(Boolean.TRUE::equals).isPresent();
            spec.addOption(option.type(boolean.class)
                    .hidden(on)
                    .description(escaped(setting.help()))
                    .build());
            spec.addOption(OptionSpec.builder("--no-" + setting.key())
                    .type(boolean.class)
                    .hidden(!on)
                    .description(escaped("Switch off: " + setting.help()))
                    .build());
            return;
        }
        String choices = type.choices().isEmpty() ? "" : " One of: " + String.join(", ", type.choices()) + ".";
        String fallback =
                setting.writtenFallback().map(raw -> " Default: " + raw + ".").orElse("");
        spec.addOption(option.type(List.class)
                .auxiliaryTypes(String.class)
                .arity("1")
                .paramLabel(label(type))
                .completionCandidates(type.choices().isEmpty() ? null : type.choices())
                .description(escaped(setting.help() + choices + fallback))
                .build());
    }

    private static String label(ValueType<?> type) {
        String unit = type.unit().equals("%") ? "percent" : type.unit();
        return switch (type.form()) {
            case WHOLE -> "N";
            case NUMBER -> unit.isEmpty() ? "X" : "<" + unit + ">";
            case LIST -> unit.isEmpty() ? "LIST" : "<" + unit + ",...>";
            case CHOICE -> "WORD";
            case TEXT, SWITCH -> "TEXT";
        };
    }

    /** picocli reads help text as a format string. */
    private static String escaped(String text) {
        return text.replace("%", "%%");
    }
}
