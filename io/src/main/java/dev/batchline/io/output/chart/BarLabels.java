package dev.batchline.io.output.chart;

import dev.batchline.io.output.drawing.Style.Anchor;
import dev.batchline.io.output.drawing.Style.Label;
import dev.batchline.io.output.drawing.Style.TextLine;
import dev.batchline.io.output.drawing.TextWidth;
import java.util.ArrayList;
import java.util.List;

/** The ways to label a machine's bar, from the one that needs most room to the one with least. */
final class BarLabels {
  private static final int MARGIN = 3;
  private static final int TWO_LINES_HIGH = 40;
  private static final int UPRIGHT_ROOM = 9;
  private static final String SMALL = "label small";

  /** How much more text fits in small type. */
  private static final double SMALL_FACTOR = 1.1;

  private static final double BOLD_FACTOR = 1.12;

  /** How many characters the shortened names keep at each end. */
  private static final List<Integer> ENDS = List.of(16, 8, 5, TextWidth.SHORTEST_END);

  final List<Label> labels = new ArrayList<>();
  final List<String> texts = new ArrayList<>();
  private double leastRoom = Double.POSITIVE_INFINITY;

  BarLabels(Mark bar, double height) {
    if (bar.label().isEmpty()) {
      return;
    }
    String classes =
        switch (bar.kind()) {
          case BATCH -> "label strong";
          case DOWNTIME -> "label reversed";
          default -> "label";
        };
    for (String name : List.of(bar.label(), bar.shortLabel())) {
      for (String note : height >= TWO_LINES_HIGH ? bar.notes() : List.<String>of()) {
        double room = Math.max(width(classes, name), TextWidth.of(note) / SMALL_FACTOR) + MARGIN;
        if (!name.isEmpty() && room < leastRoom) {
          add(
              room,
              new TextLine(classes, text(name), 0, -7),
              new TextLine(SMALL, text(note), 0, 8));
        }
      }
      addOneLine(classes, name, 0);
    }
    if (bar.kind().isInterruption()) {
      addUpright(classes, bar.label(), height);
      addUpright(classes, bar.shortLabel(), height);
      return;
    }
    // In a bar that is higher than it is wide, more of a name fits upright.
    for (int kept : ENDS) {
      addOneLine(classes, TextWidth.ends(bar.label(), kept), height);
    }
    String name = bar.shortLabel().isEmpty() ? bar.label() : bar.shortLabel();
    String upright = TextWidth.fit(name, (height - 2) * SMALL_FACTOR);
    if (!upright.isEmpty() && UPRIGHT_ROOM < leastRoom) {
      add(UPRIGHT_ROOM, new TextLine(SMALL, text(upright), 0, 0, true));
    }
  }

  /** Adds a text only if it fits whole, since half a pair of families would mislead. */
  private void addUpright(String classes, String name, double height) {
    if (TextWidth.of(name) <= (height - 2) * SMALL_FACTOR && UPRIGHT_ROOM < leastRoom) {
      add(UPRIGHT_ROOM, new TextLine(classes + " small", text(name), 0, 0, true));
    }
  }

  private void addOneLine(String classes, String name, double atLeast) {
    double room = Math.max(atLeast, width(classes, name)) + MARGIN;
    if (!name.isEmpty() && room < leastRoom) {
      add(room, new TextLine(classes, text(name), 0, 0));
    }
  }

  private static double width(String classes, String text) {
    return TextWidth.of(text) * (classes.endsWith("strong") ? BOLD_FACTOR : 1);
  }

  private void add(double room, TextLine... lines) {
    labels.add(Label.of(Anchor.MIDDLE, room, lines));
    leastRoom = room;
  }

  private int text(String text) {
    if (!texts.contains(text)) {
      texts.add(text);
    }
    return texts.indexOf(text);
  }
}
