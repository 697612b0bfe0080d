/** The recursion for lines whose labels hold a time for each machine. Internal. */
@NullMarked
package dev.batchline.dp.vector;

import org.jspecify.annotations.NullMarked;
