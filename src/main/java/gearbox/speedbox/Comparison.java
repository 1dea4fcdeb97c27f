package gearbox.speedbox;

import gearbox.setting.Internal;
import java.util.List;

/**
 * The best design of each of several schemes.
 *
 * @param entries the schemes, best first; those without a design come last
 * @param verdict a sentence on why the first wins
 */
@Internal
public record Comparison(Problem problem, Measure rankedBy, List<Entry> entries, String verdict) {
    public Comparison {
        entries = List.copyOf(entries);
    }

    /** One scheme, and the outcome of the problem held to it. */
    public record Entry(Scheme scheme, Outcome outcome) {
        /** The formula of its design, or else the scheme as it was asked for. */
        public String formula() {
            return outcome.best().map(Design::formula).orElseGet(scheme::toString);
        }
    }
}
