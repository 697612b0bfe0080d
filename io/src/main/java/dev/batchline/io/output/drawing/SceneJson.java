package dev.batchline.io.output.drawing;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.batchline.io.output.data.Json;
import dev.batchline.io.output.text.Words;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** A scene as JSON for scene.js, whose type definitions name the fields. It is no public format. */
public final class SceneJson {
  private final JsonGenerator json;

  /** Each style is written once, and shapes give its number. */
  private final Map<Style, Integer> styles = new LinkedHashMap<>();

  private SceneJson(JsonGenerator json) {
    this.json = json;
  }

  /** Returns JSON that is safe inside a script element. */
  public static String of(Scene scene) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    JsonGenerator json = Json.begin(bytes);
    new SceneJson(json).write(scene);
    Json.end(json);
    return bytes.toString(StandardCharsets.UTF_8).replace("<", "\\u003c");
  }

  private void write(Scene scene) throws IOException {
    field("horizon", scene.horizon());
    field("maxZoom", scene.maxZoom());
    field("width", Scene.WIDTH);
    field("left", Scene.LEFT);
    field("plotWidth", Scene.PLOT_WIDTH);
    field("thin", Scene.THIN);
    json.writeArrayFieldStart("bands");
    for (Band band : scene.bands()) {
      write(band);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("styles");
    for (Style style : styles.keySet()) {
      write(style);
    }
    json.writeEndArray();
  }

  private void write(Band band) throws IOException {
    json.writeStartObject();
    field("machine", band.machine());
    field("y", band.y());
    field("height", band.height());
    field("minZoom", band.minZoom());
    field("maxZoom", band.maxZoom());
    if (band.content() instanceof Band.Shapes content) {
      json.writeArrayFieldStart("shapes");
      for (SceneShape shape : content.shapes().get()) {
        write(shape);
      }
      json.writeEndArray();
    } else if (band.content() instanceof Band.Ruler ruler) {
      json.writeObjectFieldStart("ruler");
      field("step", ruler.step().doubleValue());
      field("style", number(ruler.style()));
      json.writeEndObject();
    } else if (band.content() instanceof Band.Profile profile) {
      json.writeObjectFieldStart("profile");
      json.writeStringField("classes", profile.classes());
      json.writeStringField("counted", profile.counted());
      field("peak", profile.peak());
      json.writeArrayFieldStart("values");
      for (double value : profile.values().get()) {
        write(Math.rint(value * 1000) / 1000);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  /** Shapes are most of a page's size, so they are arrays. */
  private void write(SceneShape shape) throws IOException {
    json.writeStartArray();
    write(number(shape.style()));
    write(shape.from());
    write(shape.to());
    write(shape.next());
    write(shape.minZoom());
    write(shape.subject().batch());
    write(shape.subject().job());
    json.writeString(shape.subject().tip());
    for (String text : shape.texts()) {
      json.writeString(text);
    }
    json.writeEndArray();
  }

  private void write(Style style) throws IOException {
    json.writeStartObject();
    json.writeStringField("classes", style.classes());
    json.writeStringField("outline", style.outline());
    field("minWidth", style.minWidth());
    json.writeArrayFieldStart("labels");
    for (Style.Label label : style.labels()) {
      json.writeStartObject();
      json.writeStringField("anchor", Words.of(label.anchor()));
      field("room", label.room());
      json.writeArrayFieldStart("lines");
      for (Style.TextLine line : label.lines()) {
        json.writeStartObject();
        json.writeStringField("classes", line.classes());
        field("text", line.text());
        field("dx", line.dx());
        field("dy", line.dy());
        json.writeBooleanField("upright", line.upright());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** JSON has no infinity, so null stands for it. */
  private void write(double value) throws IOException {
    if (Double.isInfinite(value)) {
      json.writeNull();
    } else if (value == (double) (long) value) {
      json.writeNumber((long) value);
    } else {
      json.writeNumber(value);
    }
  }

  private int number(Style style) {
    return styles.computeIfAbsent(style, unused -> styles.size());
  }

  private void field(String name, double value) throws IOException {
    json.writeFieldName(name);
    write(value);
  }
}
