/** One set of shapes, written as SVG or as DXF. In every drawing x runs to the right and y runs down. */
@NullMarked
package gearbox.drawing;

import org.jspecify.annotations.NullMarked;
