package gearbox.setting;

import java.util.Optional;

/**
 * One setting. Its flag, file key, table column, form field, help line and schema entry all come from here.
 *
 * @param key the file key, and with two dashes the flag
 * @param fallback the value when none is given
 * @param help one short sentence, without the unit and the default, which are added from the other parts
 */
public record Setting<T>(String key, ValueType<T> type, Optional<T> fallback, String help) {

    /** A setting without a default. */
    public static <T> Setting<T> of(String key, ValueType<T> type, String help) {
        return new Setting<>(key, type, Optional.empty(), help);
    }

    /** This setting with a default, given as a user would type it. */
    public Setting<T> orElse(Object raw) {
        return new Setting<>(key, type, Optional.of(read(raw)), help);
    }

    /** This setting with other help, for a command in which it means something of its own. */
    public Setting<T> described(String otherHelp) {
        return new Setting<>(key, type, fallback, otherHelp);
    }

    /** The value that the raw value stands for, or a {@link BadInputException} that names this setting. */
    public T read(Object raw) {
        return type.read(key, raw);
    }

    /** The value as a file holds it. */
    public Object write(T value) {
        return type.writer().apply(value);
    }

    /** The default as a file holds it. */
    public Optional<Object> writtenFallback() {
        return fallback.map(this::write);
    }
}
