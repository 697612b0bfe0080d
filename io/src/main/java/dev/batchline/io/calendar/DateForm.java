package dev.batchline.io.calendar;

/** How to take a due date, deadline or release that could be read in two ways. */
public enum DateForm {
  /** 03/04/2027 is in April. */
  DMY,
  /** 03/04/2027 is in March. */
  MDY,
  /** 27/03/04 and 20270304 are in March. */
  YMD,
  /** Numbers are a spreadsheet's days since 1900. */
  SERIAL,
  /** Numbers and h:mm are time since the start. */
  ELAPSED,
  /** 16:30 is that time on the day of the start. */
  CLOCK;

  /** Returns whether this says where day, month and year stand. */
  public boolean isOrder() {
    return this == DMY || this == MDY || this == YMD;
  }
}
