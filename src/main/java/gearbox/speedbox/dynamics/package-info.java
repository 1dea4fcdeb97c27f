/** A first estimate of how the shafts of a speed gearbox vibrate. */
@NullMarked
package gearbox.speedbox.dynamics;

import org.jspecify.annotations.NullMarked;
