/** Turns files, in whatever way they were saved, into raw trees and tables. */
@NullMarked
package gearbox.input;

import org.jspecify.annotations.NullMarked;
