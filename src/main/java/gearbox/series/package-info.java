/** Preferred numbers, and the series of target speeds that is built on them. */
@NullMarked
package gearbox.series;

import org.jspecify.annotations.NullMarked;
