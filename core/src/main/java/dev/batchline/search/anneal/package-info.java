/** Temperature, rounds, threads and progress, for any search. It knows no shop. Internal. */
@NullMarked
package dev.batchline.search.anneal;

import org.jspecify.annotations.NullMarked;
