/** The exact checker and the handbook sizing. It shares no code with the search, whose every result it judges. */
@NullMarked
package gearbox.speedbox.check;

import org.jspecify.annotations.NullMarked;
