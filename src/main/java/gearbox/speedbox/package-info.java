/** The speed gearbox: its problem, its design and the outcome of a search or a check. */
@NullMarked
package gearbox.speedbox;

import org.jspecify.annotations.NullMarked;
