/** Lower bounds and proofs of infeasibility that hold for every order. */
@NullMarked
package dev.batchline.search.bound;

import org.jspecify.annotations.NullMarked;
