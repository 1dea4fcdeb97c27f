/** Where the gears of a speed gearbox sit along their shafts, and how its clusters slide. */
@NullMarked
package gearbox.speedbox.layout;

import org.jspecify.annotations.NullMarked;
