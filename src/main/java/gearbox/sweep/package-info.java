/** Designs many gearboxes in parallel: the rows of a table, or the points of a grid. */
@NullMarked
package gearbox.sweep;

import org.jspecify.annotations.NullMarked;
