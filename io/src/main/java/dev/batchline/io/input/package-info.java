/** From a file as people save it to a checked {@link dev.batchline.io.input.OrderFile}. */
@NullMarked
package dev.batchline.io.input;

import org.jspecify.annotations.NullMarked;
