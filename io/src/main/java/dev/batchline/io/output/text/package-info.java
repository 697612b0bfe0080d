/** A plan in words and tables, for the terminal and for the other reports to quote. */
@NullMarked
package dev.batchline.io.output.text;

import org.jspecify.annotations.NullMarked;
