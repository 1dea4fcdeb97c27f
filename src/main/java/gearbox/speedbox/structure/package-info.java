/** Lists the structural formulas that can serve a count of speeds. */
@NullMarked
package gearbox.speedbox.structure;

import org.jspecify.annotations.NullMarked;
