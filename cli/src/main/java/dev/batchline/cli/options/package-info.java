/** The commands and their options: what they are, how they are parsed, and their help. */
@NullMarked
package dev.batchline.cli.options;

import org.jspecify.annotations.NullMarked;
