/** A piece of work as plain data, its file format, and the folder in which it is kept. */
@NullMarked
package dev.batchline.workbench.work;

import org.jspecify.annotations.NullMarked;
