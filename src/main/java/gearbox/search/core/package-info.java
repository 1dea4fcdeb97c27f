/**
 * The hot enumeration core: tables of sliding clusters, bounds on cost, and the filters that Choco's constraints call.
 *
 * <p>It works in primitive arrays and natural logarithms, from the spindle back to the input, and it only ever prunes.
 * Each test has a margin in the design's favour, and the exact checker has the last word.
 */
@NullMarked
package gearbox.search.core;

import org.jspecify.annotations.NullMarked;
