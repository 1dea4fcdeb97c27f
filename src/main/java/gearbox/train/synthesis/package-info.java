/** The problem of finding tooth counts for a wanted reduction: its settings, its rules, and its results. */
@NullMarked
package gearbox.train.synthesis;

import org.jspecify.annotations.NullMarked;
