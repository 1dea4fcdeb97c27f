package gearbox.speedbox;

import gearbox.setting.Internal;

/**
 * One breach of a rule.
 *
 * @param rule the rule
 * @param message what breaks it, with the gears and numbers involved
 * @param place where to mark it in a drawing; not part of the API
 */
public record Violation(Rule rule, String message, Place place) {
    @Internal
    public Violation {}

    @Internal
    @Override
    public Place place() {
        return place;
    }
}
