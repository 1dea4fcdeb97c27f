/** Writes the rows of a sweep, and takes up a file of them that was cut short. */
@NullMarked
package gearbox.report.sweep;

import org.jspecify.annotations.NullMarked;
