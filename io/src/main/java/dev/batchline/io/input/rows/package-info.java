/** From rows to jobs: which rows are planned, which of them make one job, and in what order. */
@NullMarked
package dev.batchline.io.input.rows;

import org.jspecify.annotations.NullMarked;
