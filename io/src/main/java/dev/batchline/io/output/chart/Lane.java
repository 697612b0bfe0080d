package dev.batchline.io.output.chart;

import dev.batchline.WorkingHours;
import dev.batchline.io.output.chart.Mark.MarkKind;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** One row of the chart: its marks in time order, and how full it is in each slice of time. */
final class Lane {
  /** What a lane shows, which decides how it is drawn. */
  enum LaneKind {
    /** Bars; joined bars or a profile when they are too many. */
    MACHINE,
    /** Markers. */
    DUE,
    /** Bars that do not overlap, labelled beside. */
    LATE,
    /** Always a profile, as its spans overlap. */
    OVERDUE
  }

  final LaneKind kind;
  final String name;
  final int height;
  final List<Mark> marks = new ArrayList<>();
  String caption = "";

  /** Fewer bars, for when the marks are too many to draw; may be empty. */
  List<Mark> joined = List.of();

  /** How many spans at once fill the lane to the top. */
  int peak = 1;

  /** When the machine is outside its hours, and whether its work stops then. */
  List<WorkingHours.Span> closed = List.of();

  boolean pauses;
  boolean bottleneck;

  private final double horizon;
  private final SortedMap<MarkKind, LoadProfile> loads = new TreeMap<>();

  Lane(LaneKind kind, String name, int height, double horizon) {
    this.kind = kind;
    this.name = name;
    this.height = height;
    this.horizon = horizon;
  }

  /** Counts a span in the lane's totals, which are kept even for a plan too long to keep marks. */
  void count(MarkKind what, double start, double end) {
    loads
        .computeIfAbsent(what, key -> new LoadProfile(LoadProfile.SLICES, horizon))
        .add(start, end);
  }

  boolean has(MarkKind what) {
    return loads.containsKey(what);
  }

  /**
   * Returns the load in each slice, of the kind {@code top} and those after it. More slices than
   * the whole view has need the marks.
   */
  double[] profile(int slices, MarkKind top) {
    LoadProfile sum = new LoadProfile(slices, horizon);
    if (slices == LoadProfile.SLICES) {
      loads.tailMap(top).values().forEach(sum::add);
    } else {
      marks.stream()
          .filter(mark -> mark.kind().compareTo(top) >= 0)
          .forEach(mark -> sum.add(mark.start(), mark.end()));
    }
    return sum.averages();
  }
}
