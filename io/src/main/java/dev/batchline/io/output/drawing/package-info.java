/**
 * Graphics that know nothing of plans. A {@link dev.batchline.io.output.drawing.Drawing} is fixed
 * in pixels. A {@link dev.batchline.io.output.drawing.Scene} lies along a time axis, and says what
 * to show at every zoom.
 */
@NullMarked
package dev.batchline.io.output.drawing;

import org.jspecify.annotations.NullMarked;
