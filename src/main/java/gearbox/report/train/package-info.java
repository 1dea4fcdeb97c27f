/** Writes a solved train as text, JSON and a report, and a train as a train file. */
@NullMarked
package gearbox.report.train;

import org.jspecify.annotations.NullMarked;
