/** A family of machines, and the plan that lets them share gears. */
@NullMarked
package gearbox.speedbox.family;

import org.jspecify.annotations.NullMarked;
