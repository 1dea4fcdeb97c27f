/** The files that describe a speed gearbox: its HTML report, its parts list and its drawings. */
@NullMarked
package gearbox.report.speedbox.page;

import org.jspecify.annotations.NullMarked;
