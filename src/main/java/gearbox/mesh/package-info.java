/** The geometry of one pair of gears: spur, helical, internal or worm. Symbols are those of ISO 21771. */
@NullMarked
package gearbox.mesh;

import org.jspecify.annotations.NullMarked;
