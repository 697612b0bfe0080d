/** The options of commands and shop files, and the settings that they stand for. */
@NullMarked
package dev.batchline.io.options;

import org.jspecify.annotations.NullMarked;
