/**
 * Units, dates and working time. The solver knows only numbers; a {@link
 * dev.batchline.cli.calendar.Clock} says what they mean.
 */
@NullMarked
package dev.batchline.cli.calendar;

import org.jspecify.annotations.NullMarked;
