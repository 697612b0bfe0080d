/** The parsing of a command line, and its help. */
@NullMarked
package dev.batchline.cli.arguments;

import org.jspecify.annotations.NullMarked;
