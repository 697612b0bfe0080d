/** The API for order files and reports. Begin with {@link dev.batchline.io.OrderList}. */
@NullMarked
package dev.batchline.io;

import org.jspecify.annotations.NullMarked;
