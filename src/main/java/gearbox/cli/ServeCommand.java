package gearbox.cli;

import gearbox.setting.Setting;
import gearbox.web.ServeSettings;
import gearbox.web.WebServer;
import java.util.List;

/** {@code gearbox serve}. */
final class ServeCommand implements Command {
    @Override
    public String name() {
        return "serve";
    }

    @Override
    public String summary() {
        return "Explore designs, trains and tooth counts on a local web page.";
    }

    @Override
    public List<Setting<?>> settings() {
        return ServeSettings.ALL;
    }

    @Override
    public List<String> examples() {
        return List.of("gearbox serve", "gearbox serve --port 0 --time-limit 120");
    }

    /** Serves until the process is ended, or this thread is interrupted. */
    @Override
    public Exit run(Call call) {
        Terminal terminal = call.terminal();
        try (WebServer server = WebServer.start(call.flags(), terminal::fault)) {
            if (!server.isPrivate()) {
                terminal.warn("anyone who can reach this address can use the page; it has no login");
            }
            terminal.out().println(server.url());
            terminal.out().flush();
            if (terminal.interactive()) {
                terminal.err().println("Open this address in a browser. Ctrl+C stops the server.");
            }
            server.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Exit.RESULT;
    }
}
