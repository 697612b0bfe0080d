/** Everything that Batchline prints or writes: see {@link dev.batchline.cli.output.Report}. */
@NullMarked
package dev.batchline.cli.output;

import org.jspecify.annotations.NullMarked;
