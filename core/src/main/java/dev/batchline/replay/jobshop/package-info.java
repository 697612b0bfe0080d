/** The check of a job shop's plan from its times alone. */
@NullMarked
package dev.batchline.replay.jobshop;

import org.jspecify.annotations.NullMarked;
