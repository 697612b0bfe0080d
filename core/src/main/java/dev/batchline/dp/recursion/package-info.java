/** The paper's recursion over blocks, and the recursions over labels. Internal. */
@NullMarked
package dev.batchline.dp.recursion;

import org.jspecify.annotations.NullMarked;
