/** Draws involute gears in mesh, to scale. */
@NullMarked
package gearbox.drawing.mesh;

import org.jspecify.annotations.NullMarked;
