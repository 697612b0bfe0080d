package dev.batchline.io.output.drawing;

import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.List;

/**
 * A plot along a time axis, laid out for every zoom. At zoom z, 1/z of the horizon is in view.
 *
 * <p>Every choice has been made: what is shown at which zoom, where, and with which labels. Drawing
 * only scales times to pixels. {@link #whole} does that at zoom 1, and scene.js for any view.
 *
 * @param bands from back to front
 */
public record Scene(double horizon, double maxZoom, List<Band> bands) {
  public static final int WIDTH = 1200;
  public static final int LEFT = 132;
  public static final int PLOT_WIDTH = 1000;

  /** A box of fewer pixels gets the class "thin", or it would be all outline. */
  static final int THIN = 4;

  /** Draws the view of the whole horizon. */
  public Drawing whole() {
    Drawing drawing = new Drawing();
    for (Band band : bands) {
      if (band.minZoom() > 1 || band.maxZoom() <= 1) {
        continue;
      }
      if (band.content() instanceof Band.Shapes content) {
        for (SceneShape shape : content.shapes().get()) {
          if (shape.minZoom() <= 1) {
            draw(shape, band, drawing);
          }
        }
      } else if (band.content() instanceof Band.Ruler ruler) {
        draw(ruler, band, drawing);
      } else if (band.content() instanceof Band.Profile profile) {
        draw(profile, band, drawing);
      }
    }
    return drawing;
  }

  private void draw(Band.Ruler ruler, Band band, Drawing drawing) {
    for (BigDecimal at = BigDecimal.ZERO; at.doubleValue() <= horizon; at = at.add(ruler.step())) {
      double time = at.doubleValue();
      draw(SceneShape.of(ruler.style(), time, time, time, Numbers.plain(at)), band, drawing);
    }
  }

  private static void draw(Band.Profile profile, Band band, Drawing drawing) {
    double[] values = profile.values().get();
    double bottom = band.y() + band.height();
    StringBuilder path = new StringBuilder();
    for (int slice = 0; slice < values.length; slice++) {
      double top = bottom - band.height() * values[slice] / profile.peak();
      double right = LEFT + (slice + 1.0) * PLOT_WIDTH / values.length;
      path.append('V').append(Drawing.pixels(top)).append('H').append(Drawing.pixels(right));
    }
    drawing.outline(profile.classes(), LEFT, bottom, path + "V" + Drawing.pixels(bottom) + "z", "");
  }

  private void draw(SceneShape shape, Band band, Drawing drawing) {
    Style style = shape.style();
    double start = Math.max(LEFT, x(shape.from()));
    double width = Math.max(style.minWidth(), x(shape.to()) - start);
    double middle = band.y() + band.height() / 2;
    if (!style.outline().isEmpty()) {
      drawing.outline(style.classes(), start, middle, style.outline(), shape.subject().tip());
    } else if (!style.classes().isEmpty()) {
      String classes = width < THIN ? style.classes() + " thin" : style.classes();
      drawing.box(classes, start, band.y(), width, band.height(), shape.subject().tip());
    }
    for (Style.Label label : style.labels()) {
      double x =
          switch (label.anchor()) {
            case START -> start;
            case MIDDLE -> start + width / 2;
            case END -> start + width;
          };
      double room =
          label.anchor() == Style.Anchor.MIDDLE ? width : Math.min(WIDTH, x(shape.next())) - x;
      if (label.room() == 0 || label.room() <= room) {
        for (Style.TextLine line : label.lines()) {
          String text = shape.texts().get(line.text());
          drawing.text(line.classes(), x + line.dx(), middle + line.dy(), line.upright(), text);
        }
        return;
      }
    }
  }

  private double x(double time) {
    return LEFT + time / horizon * PLOT_WIDTH;
  }
}
