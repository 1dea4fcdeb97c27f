package gearbox.speedbox;

import gearbox.setting.Internal;

/**
 * A change that makes an impossible problem possible.
 *
 * @param message the change, in a designer's words
 * @param problem the problem with the change made
 * @param design a valid design for it
 */
public record Remedy(String message, Problem problem, Design design) {
    @Internal
    public Remedy {}
}
