/** How a batch moves through each line, for the recursions and the search. Internal. */
@NullMarked
package dev.batchline.line;

import org.jspecify.annotations.NullMarked;
