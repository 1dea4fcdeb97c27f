/** Plans a family of gearboxes that share their gears: the search lists each machine's options, and OptaPlanner chooses. */
@NullMarked
package gearbox.family;

import org.jspecify.annotations.NullMarked;
