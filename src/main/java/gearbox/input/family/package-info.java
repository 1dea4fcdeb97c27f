/** Reads family files. */
@NullMarked
package gearbox.input.family;

import org.jspecify.annotations.NullMarked;
