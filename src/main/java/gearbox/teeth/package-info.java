/** Finds the tooth counts of a train for a wanted reduction, with Choco models and a core of sorted products. */
@NullMarked
package gearbox.teeth;

import org.jspecify.annotations.NullMarked;
