/** The plan of a family as text, JSON, a page and a parts list. */
@NullMarked
package gearbox.report.family;

import org.jspecify.annotations.NullMarked;
