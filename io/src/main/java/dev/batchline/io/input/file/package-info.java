/** From bytes to rows: text in any encoding, and workbooks. */
@NullMarked
package dev.batchline.io.input.file;

import org.jspecify.annotations.NullMarked;
