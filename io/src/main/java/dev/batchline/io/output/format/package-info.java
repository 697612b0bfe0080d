/** Text, tables, CSV, JSON and workbooks as such. Nothing here knows of plans. */
@NullMarked
package dev.batchline.io.output.format;

import org.jspecify.annotations.NullMarked;
