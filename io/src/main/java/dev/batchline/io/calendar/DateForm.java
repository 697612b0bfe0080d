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
  ELAPSED
}
