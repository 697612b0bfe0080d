/**
 * How numbers, cells and text are spelt, in the files that are read and in those that are saved.
 */
@NullMarked
package dev.batchline.io.notation;

import org.jspecify.annotations.NullMarked;
