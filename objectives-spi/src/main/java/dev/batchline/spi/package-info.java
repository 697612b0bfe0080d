/** What an objective implements: start at {@link dev.batchline.spi.Objective}. */
@NullMarked
package dev.batchline.spi;

import org.jspecify.annotations.NullMarked;
