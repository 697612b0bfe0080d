/** Batchline's instances, peers and timings. Start at {@code Benchmarks}. */
@NullMarked
package dev.batchline.benchmarks;

import org.jspecify.annotations.NullMarked;
