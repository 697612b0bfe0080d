/** The Gantt chart. */
@NullMarked
package dev.batchline.io.output.chart;

import org.jspecify.annotations.NullMarked;
