/** What the user has said about reading a file. */
@NullMarked
package dev.batchline.io.input.settings;

import org.jspecify.annotations.NullMarked;
