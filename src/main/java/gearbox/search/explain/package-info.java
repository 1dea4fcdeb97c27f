/** Says why a problem has no design, what would give it one, and which design comes nearest. */
@NullMarked
package gearbox.search.explain;

import org.jspecify.annotations.NullMarked;
