/** Reads train files. */
@NullMarked
package gearbox.input.train;

import org.jspecify.annotations.NullMarked;
