/** Which batches are allowed, one class a rule. Internal. */
@NullMarked
package dev.batchline.shop.limit;

import org.jspecify.annotations.NullMarked;
