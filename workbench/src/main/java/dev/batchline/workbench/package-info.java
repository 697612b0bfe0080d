/** The workbench's server: its start, its guards, and the requests that it answers. */
@NullMarked
package dev.batchline.workbench;

import org.jspecify.annotations.NullMarked;
