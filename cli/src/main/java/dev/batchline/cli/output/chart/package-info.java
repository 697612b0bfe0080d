/** The Gantt chart. */
@NullMarked
package dev.batchline.cli.output.chart;

import org.jspecify.annotations.NullMarked;
