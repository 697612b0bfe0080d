/** Quick plans, to start a recursion from or to fall back on. Internal. */
@NullMarked
package dev.batchline.dp.start;

import org.jspecify.annotations.NullMarked;
