package gearbox.web;

import gearbox.setting.Setting;
import gearbox.setting.Unit;
import gearbox.setting.ValueTypes;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;

/** Where the server listens, and how much work it takes on. */
public final class ServeSettings {
    static final Setting<Integer> PORT = Setting.of(
                    "port", ValueTypes.whole(0, 65_535), "Port to listen on; 0 takes a free one.")
            .orElse(8080);
    static final Setting<String> HOST = Setting.of(
                    "host", ValueTypes.TEXT, "Address to listen on; the default admits only this computer.")
            .orElse("127.0.0.1");
    static final Setting<Integer> SEARCHES = Setting.of(
                    "searches", ValueTypes.whole(1, 64), "Most searches that run at once.")
            .orElse(8);
    static final Setting<BigFraction> TIME_LIMIT = Setting.of(
                    "time-limit", ValueTypes.number(Unit.SECOND, 0.1, 3600), "Longest time that one search may take.")
            .orElse(60);

    public static final List<Setting<?>> ALL = List.of(PORT, HOST, SEARCHES, TIME_LIMIT);

    private ServeSettings() {}
}
