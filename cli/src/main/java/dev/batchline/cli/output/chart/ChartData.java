package dev.batchline.cli.output.chart;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.batchline.cli.calendar.Clock;
import dev.batchline.cli.output.data.Json;
import dev.batchline.cli.output.text.Words;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A chart as JSON for chart.js, which draws any stretch of it. It is no public format. */
public final class ChartData {
  private static final int FEWEST_TICKS = 1_000;
  private static final int MOST_TICKS = 30_000;

  private ChartData() {}

  /** Returns JSON that is safe inside a script element. */
  public static String of(Gantt gantt, Picture picture) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    JsonGenerator json = Json.begin(bytes);
    json.writeNumberField("horizon", gantt.horizon);
    json.writeNumberField("width", Picture.WIDTH);
    json.writeNumberField("left", Picture.LEFT);
    json.writeNumberField("plotWidth", Picture.PLOT_WIDTH);
    json.writeNumberField("top", picture.top);
    json.writeNumberField("bottom", picture.bottom);
    json.writeNumberField("mostBars", gantt.mostBars);
    json.writeNumberField("mostMarkers", Picture.MOST_MARKERS);
    json.writeNumberField("thin", Picture.THIN);
    json.writeNumberField("colours", Picture.COLOURS);
    json.writeNumberField("slices", Lane.SLICES);
    json.writeNumberField("spacing", Axis.SPACING);
    json.writeStringField("due", Picture.MET);
    json.writeStringField("missed", Picture.MISSED);
    calendar(json, gantt);
    json.writeArrayFieldStart("lanes");
    for (int at = 0; at < gantt.lanes.size(); at++) {
      lane(json, gantt.lanes.get(at), picture.laneTops.get(at));
    }
    json.writeEndArray();
    Json.end(json);
    return bytes.toString(StandardCharsets.UTF_8).replace("<", "\\u003c");
  }

  private static void calendar(JsonGenerator json, Gantt gantt) throws IOException {
    Clock clock = gantt.answer.times.clock;
    json.writeArrayFieldStart("calendar");
    if (clock.hasDates()) {
      int limit = Math.min(MOST_TICKS, FEWEST_TICKS + 4 * gantt.answer.file.problem().jobCount());
      for (List<Axis.Tick> level : Axis.calendar(clock, gantt.horizon, limit)) {
        json.writeStartArray();
        for (Axis.Tick tick : level) {
          json.writeStartArray();
          json.writeNumber(tick.time());
          json.writeString(tick.label());
          json.writeString(tick.context());
          json.writeEndArray();
        }
        json.writeEndArray();
      }
    }
    json.writeEndArray();
  }

  private static void lane(JsonGenerator json, Lane lane, int top) throws IOException {
    json.writeStartObject();
    json.writeStringField("kind", Words.of(lane.kind));
    json.writeNumberField("y", top + Picture.PADDING);
    json.writeNumberField("tall", lane.height - 2 * Picture.PADDING);
    json.writeNumberField("peak", lane.peak);
    marks(json, "marks", lane.marks);
    marks(json, "joined", lane.joined);
    json.writeEndObject();
  }

  private static void marks(JsonGenerator json, String field, List<Mark> marks) throws IOException {
    json.writeArrayFieldStart(field);
    for (Mark mark : marks) {
      json.writeStartArray();
      json.writeString(Words.of(mark.kind()));
      json.writeNumber(mark.start());
      json.writeNumber(mark.end());
      json.writeNumber(mark.batch());
      json.writeNumber(mark.job());
      for (String text : List.of(mark.label(), mark.brief(), mark.tip())) {
        json.writeString(text);
      }
      for (String note : mark.notes()) {
        json.writeString(note);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }
}
