/** Writes results as text, JSON, CSV and HTML. */
@NullMarked
package gearbox.report;

import org.jspecify.annotations.NullMarked;
