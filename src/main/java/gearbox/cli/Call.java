package gearbox.cli;

import gearbox.report.Json;
import gearbox.setting.Values;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One use of a command.
 *
 * @param flags the flags that were given
 * @param file the file that was named; "-" is standard input
 */
record Call(Values flags, Optional<String> file, Terminal terminal) {

    /** Prints the result in the form that {@code format} asks for. */
    void print(Values values, Supplier<String> text, Supplier<Json> json) {
        if (values.get(CommonSettings.FORMAT) == CommonSettings.Format.JSON) {
            json.get().writeTo(terminal.out());
        } else {
            terminal.out().print(text.get());
        }
    }
}
