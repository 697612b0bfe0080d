/** A relaxation of the assembly line, which bounds a sum and guides plans. */
@NullMarked
package dev.batchline.dp.relax;

import org.jspecify.annotations.NullMarked;
