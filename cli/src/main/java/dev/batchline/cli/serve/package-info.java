/** The workbench's server: its start, its guards, and the requests that it answers. */
@NullMarked
package dev.batchline.cli.serve;

import org.jspecify.annotations.NullMarked;
