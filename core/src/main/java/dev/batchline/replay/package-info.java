/** The plain simulator, which shares no code with the recursions. Internal. */
@NullMarked
package dev.batchline.replay;

import org.jspecify.annotations.NullMarked;
