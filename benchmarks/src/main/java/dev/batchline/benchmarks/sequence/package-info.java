/** Measures the search over orders against published values and against CP-SAT. */
@NullMarked
package dev.batchline.benchmarks.sequence;

import org.jspecify.annotations.NullMarked;
