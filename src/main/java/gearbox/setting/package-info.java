/** Settings, declared once: how each is named, read from text, limited, described and written back. */
@NullMarked
package gearbox.setting;

import org.jspecify.annotations.NullMarked;
