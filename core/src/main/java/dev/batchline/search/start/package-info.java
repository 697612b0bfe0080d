/** First plans, from priority rules and greedy batching. */
@NullMarked
package dev.batchline.search.start;

import org.jspecify.annotations.NullMarked;
