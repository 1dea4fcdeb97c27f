/** Writes the tooth counts that a search found as text, JSON, a printable page and train files. */
@NullMarked
package gearbox.report.teeth;

import org.jspecify.annotations.NullMarked;
