/** From rows to a clean table, without titles, totals and notes. */
@NullMarked
package dev.batchline.io.input.table;

import org.jspecify.annotations.NullMarked;
