/** The Java API: {@link gearbox.Gearbox} designs and checks speed gearboxes. */
@NullMarked
package gearbox;

import org.jspecify.annotations.NullMarked;
