/** The built-in objectives. C is completion time, d due date, w weight, and T = max(0, C - d). */
@NullMarked
package dev.batchline.objectives;

import org.jspecify.annotations.NullMarked;
