package dev.batchline.io.output.drawing;

import dev.batchline.io.output.format.Json;
import dev.batchline.io.output.format.Lists;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A scene as JSON for scene.js, whose type definitions name the fields. It is no public format. */
public final class SceneJson {
  private final Json json;

  /** Each style is written once, and shapes give its number. */
  private final Map<Style, Integer> styles = new LinkedHashMap<>();

  public SceneJson(Json json) {
    this.json = json;
  }

  /** Returns JSON that is safe inside a script element. */
  public static String of(Scene scene) {
    byte[] bytes = Json.bytes(json -> new SceneJson(json).put(scene));
    return new String(bytes, StandardCharsets.UTF_8).replace("<", "\\u003c");
  }

  public void put(Scene scene) {
    json.put("horizon", scene.horizon()).put("maxZoom", scene.maxZoom());
    json.put("width", Scene.WIDTH).put("left", Scene.LEFT).put("plotWidth", Scene.PLOT_WIDTH);
    json.put("thin", Scene.THIN).objects("bands", scene.bands(), this::band);
    json.put("styles", styles.keySet());
  }

  private void band(Band band) {
    json.put("machine", band.machine()).put("y", band.y()).put("height", band.height());
    json.put("minZoom", band.minZoom()).put("maxZoom", band.maxZoom());
    if (band.content() instanceof Band.Shapes content) {
      json.put("shapes", Lists.map(content.shapes().get(), this::shape));
    } else if (band.content() instanceof Band.Ruler ruler) {
      json.object(
          "ruler", ruler, own -> json.put("step", own.step()).put("style", number(own.style())));
    } else if (band.content() instanceof Band.Profile profile) {
      json.object("profile", profile, this::profile);
    }
  }

  private void profile(Band.Profile profile) {
    double[] values = profile.values().get();
    json.put("classes", profile.classes())
        .put("counted", profile.counted())
        .put("peak", profile.peak());
    json.put("values", Lists.lazily(values.length, at -> Math.rint(values[at] * 1000) / 1000));
  }

  /** Shapes are most of a page's size, so they are arrays. */
  private List<Object> shape(SceneShape shape) {
    List<Object> items = new ArrayList<>();
    Collections.addAll(items, number(shape.style()), shape.from(), shape.to(), shape.next());
    SceneShape.Subject subject = shape.subject();
    Collections.addAll(items, shape.minZoom(), subject.batch(), subject.job(), subject.tip());
    items.addAll(shape.texts());
    return items;
  }

  private int number(Style style) {
    return styles.computeIfAbsent(style, unused -> styles.size());
  }
}
