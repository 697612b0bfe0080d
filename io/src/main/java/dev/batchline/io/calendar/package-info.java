/**
 * Units, dates and working time. The solver knows only numbers; a {@link
 * dev.batchline.io.calendar.Clock} says what they mean.
 */
@NullMarked
package dev.batchline.io.calendar;

import org.jspecify.annotations.NullMarked;
