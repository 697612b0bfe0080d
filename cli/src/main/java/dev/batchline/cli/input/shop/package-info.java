/** Changeovers, batch machines, downtime and cuts, from tables and options to the problem. */
@NullMarked
package dev.batchline.cli.input.shop;

import org.jspecify.annotations.NullMarked;
