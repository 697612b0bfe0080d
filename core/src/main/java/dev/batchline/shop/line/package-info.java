/** How a batch moves through each type of line. Internal. */
@NullMarked
package dev.batchline.shop.line;

import org.jspecify.annotations.NullMarked;
