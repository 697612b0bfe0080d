/** The commands: from arguments and streams to reports and an exit code. */
@NullMarked
package dev.batchline.cli;

import org.jspecify.annotations.NullMarked;
