package gearbox.cli;

import gearbox.setting.Setting;
import gearbox.setting.ValueTypes;

/** The settings that say where and how a result is written. */
final class CommonSettings {
    static final Setting<Format> FORMAT = Setting.of(
                    "format", ValueTypes.choice(Format.class), "How to print the result.")
            .orElse("text");
    static final Setting<String> OUT =
            Setting.of("out", ValueTypes.TEXT, "Folder to write the report and the drawings to.");

    enum Format {
        TEXT,
        JSON
    }

    private CommonSettings() {}
}
