/** Reads problem files, hand designs and saved results of speed gearboxes. */
@NullMarked
package gearbox.input.speedbox;

import org.jspecify.annotations.NullMarked;
