/** Writes the results for a pair of gears and for a worm drive. */
@NullMarked
package gearbox.report.mesh;

import org.jspecify.annotations.NullMarked;
