/** The forms that programs read: JSON, CSV and workbooks. */
@NullMarked
package dev.batchline.cli.output.data;

import org.jspecify.annotations.NullMarked;
