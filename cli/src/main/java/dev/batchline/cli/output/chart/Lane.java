package dev.batchline.cli.output.chart;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** One row of the chart: its marks in time order, and how full it is in each slice of time. */
final class Lane {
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

  /** The total length of the spans. */
  double busyTime;

  private final double horizon;
  private final Set<Mark.Kind> kinds = EnumSet.noneOf(Mark.Kind.class);
  private final LoadProfile busy;
  private final LoadProfile working;

  Lane(Kind kind, String name, int height, double horizon) {
    this.kind = kind;
    this.name = name;
    this.height = height;
    this.horizon = horizon;
    busy = new LoadProfile(LoadProfile.SLICES, horizon);
    working = new LoadProfile(LoadProfile.SLICES, horizon);
  }

  /** Counts a span in the lane's totals, which are kept even for a plan too long to keep marks. */
  void count(Mark.Kind what, double start, double end) {
    kinds.add(what);
    busyTime += end - start;
    busy.add(start, end);
    if (!what.isInterruption()) {
      working.add(start, end);
    }
  }

  boolean has(Mark.Kind what) {
    return kinds.contains(what);
  }

  /** Returns the load in each slice. More slices than the whole view has need the marks. */
  double[] profile(int slices, boolean workOnly) {
    if (slices == LoadProfile.SLICES) {
      return (workOnly ? working : busy).averages();
    }
    LoadProfile profile = new LoadProfile(slices, horizon);
    for (Mark mark : marks) {
      if (!workOnly || !mark.kind().isInterruption()) {
        profile.add(mark.start(), mark.end());
      }
    }
    return profile.averages();
  }
}
