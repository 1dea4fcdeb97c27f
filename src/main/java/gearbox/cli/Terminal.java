package gearbox.cli;

import gearbox.setting.Words;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The standard streams of one run. Output is UTF-8 in every locale.
 *
 * @param interactive whether a person is watching standard error, so that progress may be drawn there
 */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {

    static Terminal ofProcess() {
        return new Terminal(
                System.in,
                new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8),
                new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                errorIsTerminal());
    }

    void warn(String message) {
        err.println("gearbox: warning: " + Words.printable(message));
    }

    void fault(Throwable fault) {
        err.println("gearbox: internal fault; please report it with the command that you ran");
        fault.printStackTrace(err);
    }

    /** Linux can tell of standard error itself; elsewhere Java tells only of input and output together. */
    @SuppressWarnings(
            "SystemConsoleNull") // Right on Java 17 to 21 and from 25; in between, progress may also be drawn in a log.
    private static boolean errorIsTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return System.console() != null;
        }
    }
}
