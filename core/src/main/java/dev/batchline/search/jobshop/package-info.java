/** The search of a job shop: dispatching, annealing, enumeration and bounds. */
@NullMarked
package dev.batchline.search.jobshop;

import org.jspecify.annotations.NullMarked;
