/** The instances: generated from a seed, or read from a folder of published ones. */
@NullMarked
package dev.batchline.benchmarks.instances;

import org.jspecify.annotations.NullMarked;
