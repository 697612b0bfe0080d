package dev.batchline.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Draws the scaling part as SVG: time against jobs on logarithmic axes, a line for each method. */
final class Chart {
  private record Series(Method method, String name, String colour, String dashes) {}

  private static final List<Series> SERIES =
      List.of(
          new Series(Method.CP_SAT, "CP-SAT, 2 workers", "#d55e00", "8 3"),
          new Series(Method.BLOCKS, "The paper's recursion", "#cc79a7", "8 3 2 3"),
          new Series(Method.AUTO, "Batchline", "#0072b2", "none"));
  private static final List<String> JOB_TICKS =
      List.of("10", "100", "1,000", "10,000", "100,000", "1,000,000");
  private static final List<String> TIME_TICKS =
      List.of("1 µs", "10 µs", "100 µs", "1 ms", "10 ms", "100 ms", "1 s", "10 s");
  private static final int WIDTH = 440;
  private static final int HEIGHT = 240;

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  static String svg(Map<Trial, Timing> timings) {
    Chart chart = new Chart();
    chart.axes();
    int y = 20;
    for (Series series : SERIES) {
      chart.plot(series, timings);
      chart.path(point(WIDTH + 30, y) + point(WIDTH + 66, y), series.colour, 2, series.dashes);
      chart.text(WIDTH + 76, y + 4, "start", series.name);
      y += 24;
    }
    chart.dot(WIDTH + 48, y, "#222", false);
    chart.text(WIDTH + 76, y + 4, "start", "Stopped without a proof");
    return """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="-64 -16 750 304" font-family="sans-serif" \
        font-size="12" fill="#222" role="img">
        <title>Time to a proved optimum of total completion time, by number of jobs</title>
        <rect x="-64" y="-16" width="750" height="304" fill="#fff"/>
        """
        + chart.svg
        + "</svg>\n";
  }

  private void axes() {
    text(WIDTH / 2.0, HEIGHT + 38, "middle", "Jobs");
    for (int tick = 0; tick < JOB_TICKS.size(); tick++) {
      double x = x(Math.pow(10, tick + 1));
      path(point(x, 0) + point(x, HEIGHT), "#ddd", 1, "none");
      text(x, HEIGHT + 16, "middle", JOB_TICKS.get(tick));
    }
    for (int tick = 0; tick < TIME_TICKS.size(); tick++) {
      double y = y(Math.pow(10, tick - 6));
      path(point(0, y) + point(WIDTH, y), "#ddd", 1, "none");
      text(-8, y + 4, "end", TIME_TICKS.get(tick));
    }
  }

  private void plot(Series series, Map<Trial, Timing> timings) {
    Map<Integer, List<Timing>> byJobs = new TreeMap<>();
    timings.forEach(
        (trial, timing) -> {
          if (trial.method() == series.method && !trial.earlier()) {
            byJobs.computeIfAbsent(trial.source().jobs(), unused -> new ArrayList<>()).add(timing);
          }
        });
    StringBuilder points = new StringBuilder();
    byJobs.forEach((jobs, own) -> points.append(point(x(jobs), y(Timing.median(own).seconds()))));
    path(points.toString(), series.colour, 2, series.dashes);
    byJobs.forEach(
        (jobs, own) -> {
          Timing median = Timing.median(own);
          dot(x(jobs), y(median.seconds()), series.colour, median.answer().proved());
        });
  }

  private static double x(double jobs) {
    return (Math.log10(jobs) - 1) / (JOB_TICKS.size() - 1) * WIDTH;
  }

  /** The axis reaches half a decade past its first and last tick. */
  private static double y(double seconds) {
    return (1.5 - Math.log10(seconds)) / TIME_TICKS.size() * HEIGHT;
  }

  private static String point(double x, double y) {
    return String.format(Locale.ROOT, "%.1f,%.1f ", x, y);
  }

  private void path(String points, String colour, int width, String dashes) {
    svg.append(
        String.format(
            Locale.ROOT,
            "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%d\""
                + " stroke-dasharray=\"%s\"/>\n",
            points.strip(),
            colour,
            width,
            dashes));
  }

  private void dot(double x, double y, String colour, boolean filled) {
    svg.append(
        String.format(
            Locale.ROOT,
            "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3\" stroke=\"%s\" fill=\"%s\"/>\n",
            x,
            y,
            colour,
            filled ? colour : "#fff"));
  }

  private void text(double x, double y, String anchor, String words) {
    svg.append(
        String.format(
            Locale.ROOT,
            "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>\n",
            x,
            y,
            anchor,
            words));
  }
}
