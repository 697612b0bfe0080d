/** The search over orders and machines on a line. Start reading at {@code PlanSearch}. Internal. */
@NullMarked
package dev.batchline.search.line;

import org.jspecify.annotations.NullMarked;
