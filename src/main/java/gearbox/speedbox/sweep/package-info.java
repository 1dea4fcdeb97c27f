/** What a sweep asks and what it finds, row by row. */
@NullMarked
package gearbox.speedbox.sweep;

import org.jspecify.annotations.NullMarked;
