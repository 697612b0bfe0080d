/** From a file as people save it to a checked {@link dev.batchline.cli.input.OrderFile}. */
@NullMarked
package dev.batchline.cli.input;

import org.jspecify.annotations.NullMarked;
