/** What the words of a heading say, before any cell is seen. */
@NullMarked
package dev.batchline.io.input.headings;

import org.jspecify.annotations.NullMarked;
