/** Changeovers, batch machines, downtime and cuts, from tables and options to the problem. */
@NullMarked
package dev.batchline.io.input.shop;

import org.jspecify.annotations.NullMarked;
