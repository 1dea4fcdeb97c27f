package gearbox.speedbox;

import gearbox.setting.Internal;
import java.util.List;

/**
 * Why no design exists.
 *
 * @param rules rules that cannot all be met
 * @param message the reason in a designer's words, with the numbers
 * @param remedies changes to the problem, each of which has been solved
 */
public record Conflict(List<Rule> rules, String message, List<Remedy> remedies) {
    @Internal
    public Conflict {
        rules = List.copyOf(rules);
        remedies = List.copyOf(remedies);
    }
}
