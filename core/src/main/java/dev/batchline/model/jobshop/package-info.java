/** A job shop in ticks: its steps, their order, its machines, and what yesterday's plan fixes. */
@NullMarked
package dev.batchline.model.jobshop;

import org.jspecify.annotations.NullMarked;
