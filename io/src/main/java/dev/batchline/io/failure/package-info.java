/** What a user is told when a run fails, and the exit codes. */
@NullMarked
package dev.batchline.io.failure;

import org.jspecify.annotations.NullMarked;
