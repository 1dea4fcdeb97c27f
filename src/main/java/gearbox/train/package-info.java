/** Gear trains of any kind, solved in exact fractions. Build a {@link gearbox.train.Train} and call its {@code solve}. */
@NullMarked
package gearbox.train;

import org.jspecify.annotations.NullMarked;
