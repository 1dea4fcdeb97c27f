package gearbox.cli;

import gearbox.input.Documents;
import gearbox.input.Source;
import gearbox.report.Json;
import gearbox.setting.Setting;
import gearbox.setting.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * One use of a command.
 *
 * @param flags the flags that were given
 * @param file the file that was named; "-" is standard input
 */
record Call(Values flags, Optional<String> file, Terminal terminal) {

    /** The file that was named. Standard input can be taken only once. */
    Optional<Source> source() {
        return file.map(name -> Source.of(name, terminal.in(), flags.find(Source.ENCODING), terminal::warn));
    }

    /** The raw tree of the file that was named; empty when none was. */
    Map<String, Object> document() {
        return documentWithout(Set.of());
    }

    /** The raw tree, which may lack the fields at these paths. */
    Map<String, Object> documentWithout(Set<String> paths) {
        return source().map(source -> Documents.read(source, paths)).orElse(Map.of());
    }

    /** The file's keys, read as these settings, with the flags overriding them. */
    Values values(List<Setting<?>> settings) {
        return Values.read(document(), settings).overriddenBy(flags);
    }

    /** Prints the result in the form that {@code format} asks for. */
    void print(Values values, Supplier<String> text, Supplier<Json> json) {
        if (values.get(CommonSettings.FORMAT) == CommonSettings.Format.JSON) {
            json.get().writeTo(terminal.out());
        } else {
            terminal.out().print(text.get());
        }
    }
}
