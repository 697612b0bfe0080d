/** Turns each form of a job shop's files into a row for each step, and those into orders. */
@NullMarked
package dev.batchline.io.input.jobshop;

import org.jspecify.annotations.NullMarked;
