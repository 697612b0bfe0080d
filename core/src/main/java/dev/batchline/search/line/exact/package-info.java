/** Methods that cover every plan of a few jobs, or every batching of one order. */
@NullMarked
package dev.batchline.search.line.exact;

import org.jspecify.annotations.NullMarked;
