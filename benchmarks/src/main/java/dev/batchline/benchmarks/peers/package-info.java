/** What Batchline is compared with: models for OR-Tools CP-SAT, and a dispatch rule. */
@NullMarked
package dev.batchline.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
