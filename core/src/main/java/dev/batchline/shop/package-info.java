/** The physics: when a batch ends. The recursions and the search both call it. Internal. */
@NullMarked
package dev.batchline.shop;

import org.jspecify.annotations.NullMarked;
