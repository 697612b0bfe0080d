/** A problem in whole ticks, and the limits on one solve. Internal. */
@NullMarked
package dev.batchline.model;

import org.jspecify.annotations.NullMarked;
