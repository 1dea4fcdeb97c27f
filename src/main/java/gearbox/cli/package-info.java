/** Turns a command line into a call, and its result into output and an exit status. */
@NullMarked
package gearbox.cli;

import org.jspecify.annotations.NullMarked;
