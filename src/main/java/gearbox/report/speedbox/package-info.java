/** Speed gearboxes as text and JSON. */
@NullMarked
package gearbox.report.speedbox;

import org.jspecify.annotations.NullMarked;
