/** Objectives in whole ticks, and the guards around plug-in code. Internal. */
@NullMarked
package dev.batchline.cost;

import org.jspecify.annotations.NullMarked;
