/** What a solve is asked, what each method is proved under, and what may be claimed. Internal. */
@NullMarked
package dev.batchline.goal;

import org.jspecify.annotations.NullMarked;
