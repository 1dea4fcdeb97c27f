/** Finds the best speed gearboxes: Choco branches, backtracks and scores over the enumeration core. */
@NullMarked
package gearbox.search;

import org.jspecify.annotations.NullMarked;
