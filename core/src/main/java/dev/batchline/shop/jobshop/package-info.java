/** The physics of a job shop: what a batch may hold, and when it runs. */
@NullMarked
package dev.batchline.shop.jobshop;

import org.jspecify.annotations.NullMarked;
