package dev.batchline.cli.output.chart;

import java.util.ArrayList;
import java.util.List;

/** One row of the chart: its marks in time order, and how full it is in each slice of time. */
final class Lane {
  static final int SLICES = 200;

  /** What a lane shows, which decides how it is drawn. */
  enum Kind {
    /** Bars; joined bars or a profile when they are too many. */
    MACHINE,
    /** Markers. */
    DUE,
    /** Bars that do not overlap, labelled beside. */
    LATE,
    /** Always a profile, as its spans overlap. */
    OVERDUE
  }

  final Kind kind;
  final String name;
  final int height;
  final List<Mark> marks = new ArrayList<>();
  String caption = "";

  /** Fewer bars, for when the marks are too many to draw; may be empty. */
  List<Mark> joined = List.of();

  /** How many spans at once fill the lane to the top. */
  int peak = 1;

  // The time covered in each slice: by every span, and by those that are not setups.
  final double[] busy = new double[SLICES];
  final double[] working = new double[SLICES];
  final double slice;

  Lane(Kind kind, String name, int height, double horizon) {
    this.kind = kind;
    this.name = name;
    this.height = height;
    slice = horizon / SLICES;
  }

  /** Enters a span in the profile, which stays the same size however long the plan. */
  void cover(double start, double end, boolean setup) {
    for (int at = (int) Math.max(0, start / slice); at < SLICES && at * slice < end; at++) {
      double overlap = Math.min(end, (at + 1) * slice) - Math.max(start, at * slice);
      busy[at] += overlap;
      working[at] += setup ? 0 : overlap;
    }
  }
}
