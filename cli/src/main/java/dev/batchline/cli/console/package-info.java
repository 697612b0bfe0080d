/** The process around a run: its streams, messages, progress, signals and exit codes. */
@NullMarked
package dev.batchline.cli.console;

import org.jspecify.annotations.NullMarked;
