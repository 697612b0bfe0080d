/** The search over orders, a client of the recursions. Internal. */
@NullMarked
package dev.batchline.search;

import org.jspecify.annotations.NullMarked;
