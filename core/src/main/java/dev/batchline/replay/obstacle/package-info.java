/** Why no plan exists. Internal. */
@NullMarked
package dev.batchline.replay.obstacle;

import org.jspecify.annotations.NullMarked;
