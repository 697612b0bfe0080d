/** What the reader cannot settle alone, as data: questions, and the options that answer them. */
@NullMarked
package dev.batchline.io.input.questions;

import org.jspecify.annotations.NullMarked;
