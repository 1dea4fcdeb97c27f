/** Draws a sweep as a map: which formula wins where, at what mass. */
@NullMarked
package gearbox.drawing.sweep;

import org.jspecify.annotations.NullMarked;
