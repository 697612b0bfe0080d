/** First plans, from priority rules and greedy batching. */
@NullMarked
package dev.batchline.search.line.start;

import org.jspecify.annotations.NullMarked;
