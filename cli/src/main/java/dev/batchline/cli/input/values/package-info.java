/** From cells to the model's exact numbers. */
@NullMarked
package dev.batchline.cli.input.values;

import org.jspecify.annotations.NullMarked;
