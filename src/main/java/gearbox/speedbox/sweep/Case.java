package gearbox.speedbox.sweep;

import gearbox.setting.BadInputException;
import gearbox.setting.Internal;
import gearbox.setting.Values;
import gearbox.speedbox.Problem;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One row to be designed.
 *
 * @param number its place in the sweep, from 1
 * @param given its keys but the name, as a problem file holds them; a value that cannot be read stands as typed
 * @param extras the cells of a table's other columns, which are carried through
 * @param mistake why the row as a whole cannot be trusted
 */
@Internal
public record Case(long number, String name, Map<String, Object> given, List<Object> extras, Optional<String> mistake) {

    public Case {
        given = Collections.unmodifiableMap(new LinkedHashMap<>(given));
        extras = List.copyOf(extras);
    }

    /** The problem, or a {@link BadInputException} about the row's first mistake. */
    public Problem problem() {
        if (mistake.isPresent()) throw new BadInputException("table", mistake.get());
        return Problem.of(given);
    }

    /** The values of the problem; empty when the row has a mistake. */
    public Optional<Values> values() {
        try {
            return Optional.of(problem().values());
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }
}
