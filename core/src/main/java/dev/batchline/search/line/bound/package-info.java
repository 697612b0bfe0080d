/** Lower bounds and proofs of infeasibility that hold for every order. */
@NullMarked
package dev.batchline.search.line.bound;

import org.jspecify.annotations.NullMarked;
