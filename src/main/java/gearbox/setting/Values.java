package gearbox.setting;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The values that were given for some settings, each read and within its limits. Immutable. */
public final class Values {
    public static final Values NONE = new Values(Map.of());

    private final Map<String, Object> byKey;

    private Values(Map<String, Object> byKey) {
        this.byKey = byKey;
    }

    /**
     * Reads raw values whose keys are in any letter case, with dashes, spaces or underscores. Blank text counts as
     * not given. An unknown key, or one given twice, is a {@link BadInputException}.
     */
    public static Values read(Map<?, ?> raw, List<? extends Setting<?>> settings) {
        Map<String, Object> spellings = new HashMap<>();
        Map<String, Object> byKey = new HashMap<>();
        raw.forEach((key, value) -> {
            Setting<?> setting = named(key.toString(), settings).orElseThrow(() -> unknown(key.toString(), settings));
            Object earlier = spellings.put(setting.key(), key);
            if (earlier != null) {
                throw new BadInputException(
                        setting.key(),
                        "given twice, as " + Words.quote(earlier) + " and " + Words.quote(key) + "; keep one");
            }
            boolean blank = value == null
                    || (value instanceof String text && Words.tidy(text).isEmpty());
            if (!blank) byKey.put(setting.key(), setting.read(value));
        });
        return new Values(byKey);
    }

    /** The setting that a key names, however the key is cased and spaced. */
    public static Optional<Setting<?>> named(String key, List<? extends Setting<?>> settings) {
        String folded = Words.fold(key);
        for (Setting<?> setting : settings) {
            if (setting.key().replace("-", "").equalsIgnoreCase(folded)) return Optional.of(setting);
        }
        return Optional.empty();
    }

    /** Whether a value was given, as opposed to a default. */
    public boolean has(Setting<?> setting) {
        return byKey.containsKey(setting.key());
    }

    /** The value given, else the default, else empty. */
    @SuppressWarnings("unchecked") // A value is stored only by the setting that read it.
    public <T> Optional<T> find(Setting<T> setting) {
        return Optional.ofNullable((T) byKey.get(setting.key())).or(setting::fallback);
    }

    /** The value given, else the default, else a {@link BadInputException}. */
    public <T> T get(Setting<T> setting) {
        return find(setting)
                .orElseThrow(() -> new BadInputException(
                        setting.key(), "missing; give " + setting.type().allowed()));
    }

    /** Whichever of these settings was given, where they state one thing in different ways. Two are a mistake. */
    public <T> Optional<Setting<T>> oneOf(List<Setting<T>> settings) {
        List<Setting<T>> given = settings.stream().filter(this::has).toList();
        if (given.size() > 1) {
            throw new BadInputException(
                    given.get(1).key(), "given together with " + given.get(0).key() + "; keep one");
        }
        return given.stream().findFirst();
    }

    /** These values with one more, or one replaced. The value must be within the setting's limits. */
    public <T> Values with(Setting<T> setting, T value) {
        return overriddenBy(new Values(Map.of(setting.key(), setting.read(setting.write(value)))));
    }

    public Values without(Setting<?>... settings) {
        Map<String, Object> rest = new HashMap<>(byKey);
        for (Setting<?> setting : settings) rest.remove(setting.key());
        return new Values(rest);
    }

    public Values overriddenBy(Values stronger) {
        Map<String, Object> all = new HashMap<>(byKey);
        all.putAll(stronger.byKey);
        return new Values(all);
    }

    /** The settings as a file holds them, in the order listed, defaults included. */
    public Map<String, Object> write(List<? extends Setting<?>> settings) {
        Map<String, Object> file = new LinkedHashMap<>();
        for (Setting<?> setting : settings) written(setting).ifPresent(raw -> file.put(setting.key(), raw));
        return file;
    }

    private <T> Optional<Object> written(Setting<T> setting) {
        return find(setting).map(setting::write);
    }

    private static BadInputException unknown(String key, List<? extends Setting<?>> settings) {
        if (key.matches("\\d+( .*)?")) {
            return new BadInputException(
                    Words.printable(Words.shorten(key)),
                    "unknown key; if these are the decimals of the value before, write a point");
        }
        String hint = Words.nearest(key, settings.stream().map(Setting::key).toList())
                .map(nearest -> "; the nearest known key is '" + nearest + "'")
                .orElse("");
        return new BadInputException(Words.printable(Words.shorten(key)), "unknown key" + hint);
    }
}
