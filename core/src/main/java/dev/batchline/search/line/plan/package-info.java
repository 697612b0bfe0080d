/** What all steps of the search share: plans, their exact values, the clock and the threads. */
@NullMarked
package dev.batchline.search.line.plan;

import org.jspecify.annotations.NullMarked;
