/** The facts about a plan that every form of report draws on. */
@NullMarked
package dev.batchline.io.output.answer;

import org.jspecify.annotations.NullMarked;
