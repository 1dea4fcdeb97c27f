/** Draws a gear train: its schematic, and the lever diagram of each planetary set. */
@NullMarked
package gearbox.drawing.train;

import org.jspecify.annotations.NullMarked;
