/** From cells to the model's exact numbers. */
@NullMarked
package dev.batchline.io.input.values;

import org.jspecify.annotations.NullMarked;
