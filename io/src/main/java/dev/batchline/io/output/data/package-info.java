/** The forms that programs read: JSON, CSV and workbooks. */
@NullMarked
package dev.batchline.io.output.data;

import org.jspecify.annotations.NullMarked;
