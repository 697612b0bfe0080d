/** The planner's work: drafts of the inputs, edits to them, their plans, and undo. */
@NullMarked
package dev.batchline.workbench.session;

import org.jspecify.annotations.NullMarked;
