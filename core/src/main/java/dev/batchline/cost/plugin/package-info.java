/** Finds objectives in jars, and guards every call into their code. Internal. */
@NullMarked
package dev.batchline.cost.plugin;

import org.jspecify.annotations.NullMarked;
