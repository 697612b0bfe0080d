/** Everything that Batchline prints or writes: see {@link dev.batchline.io.output.Report}. */
@NullMarked
package dev.batchline.io.output;

import org.jspecify.annotations.NullMarked;
