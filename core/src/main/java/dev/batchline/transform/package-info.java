/** Phase 1: component machines become ready times. Internal. */
@NullMarked
package dev.batchline.transform;

import org.jspecify.annotations.NullMarked;
