package dev.batchline.benchmarks;

import java.util.List;
import java.util.Locale;

/** Draws time against jobs on logarithmic axes, as SVG: a panel a load, and a line a method. */
final class Chart {
  private record Series(Method method, String name, String colour, String dashes) {}

  private static final List<Series> SERIES =
      List.of(
          new Series(Method.CP_SAT, "CP-SAT, 2 workers", "#d55e00", "8 3"),
          new Series(Method.BLOCKS, "blocks (the paper)", "#cc79a7", "8 3 2 3"),
          new Series(Method.UNPRUNED, "unpruned labels", "#009e73", "4 3"),
          new Series(Method.AUTO, "auto", "#0072b2", "none"),
          new Series(Method.FLOOR, "floor: replaying one plan", "#666666", "1 3"));

  private static final List<String> JOB_TICKS = List.of("10", "100", "1k", "10k", "100k");
  private static final List<String> TIME_TICKS =
      List.of("1 µs", "10 µs", "100 µs", "1 ms", "10 ms", "100 ms", "1 s", "10 s");

  private static final int PANELS_A_ROW = 3;
  private static final int PANEL_WIDTH = 300;
  private static final int PANEL_HEIGHT = 290;
  private static final int LEFT = 56;
  private static final int TOP = 30;
  private static final int PLOT_WIDTH = 224;
  private static final int PLOT_HEIGHT = 216;

  /** The time axis runs from 10^-7.5 to 10^1.5 seconds. */
  private static final double LONGEST = 1.5;

  private static final double DECADES = 9;

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  static String svg(List<Timing> timings) {
    Chart chart = new Chart();
    chart.svg.append(
        String.format(
            Locale.ROOT,
            """
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" font-family="sans-serif" \
            font-size="12" fill="#222" role="img">
            <title>Time to a proved optimum of total completion time, by number of jobs</title>
            <rect width="100%%" height="100%%" fill="#fff"/>
            """,
            PANELS_A_ROW * PANEL_WIDTH,
            2 * PANEL_HEIGHT));
    int place = 0;
    for (Load load : Load.values()) {
      chart.open(place++);
      chart.axes(load);
      for (Series series : SERIES) {
        chart.plot(
            series,
            timings.stream()
                .filter(timing -> timing.part() == Part.SCALING)
                .filter(timing -> timing.trial().workload().equals(load))
                .filter(timing -> timing.trial().method() == series.method)
                .toList());
      }
      chart.svg.append("</g>\n");
    }
    chart.open(place);
    chart.legend();
    return chart.svg.append("</g>\n</svg>\n").toString();
  }

  private void open(int place) {
    svg.append("<g transform=\"translate(")
        .append(place % PANELS_A_ROW * PANEL_WIDTH + LEFT)
        .append(' ')
        .append(place / PANELS_A_ROW * PANEL_HEIGHT + TOP)
        .append(")\">\n");
  }

  private void axes(Load load) {
    text(PLOT_WIDTH / 2.0, -10, "text-anchor=\"middle\" font-weight=\"bold\"", load.label());
    text(PLOT_WIDTH / 2.0, PLOT_HEIGHT + 32, "text-anchor=\"middle\"", "jobs");
    for (int tick = 0; tick < JOB_TICKS.size(); tick++) {
      double x = x(Math.pow(10, tick + 1));
      path(point(x, 0) + point(x, PLOT_HEIGHT), "#ddd", 1, "none");
      text(x, PLOT_HEIGHT + 16, "text-anchor=\"middle\"", JOB_TICKS.get(tick));
    }
    for (int tick = 0; tick < TIME_TICKS.size(); tick++) {
      double y = y(Math.pow(10, tick - 6));
      path(point(0, y) + point(PLOT_WIDTH, y), "#ddd", 1, "none");
      text(-8, y + 4, "text-anchor=\"end\"", TIME_TICKS.get(tick));
    }
  }

  private void plot(Series series, List<Timing> timings) {
    StringBuilder points = new StringBuilder();
    timings.forEach(timing -> points.append(point(x(timing.trial().jobs()), y(timing.seconds()))));
    path(points.toString(), series.colour, 2, series.dashes);
    for (Timing timing : timings) {
      dot(x(timing.trial().jobs()), y(timing.seconds()), series.colour, timing.answer().proved());
    }
  }

  private void legend() {
    text(0, 20, "font-weight=\"bold\"", "Time to a proved optimum");
    int y = 48;
    for (Series series : SERIES) {
      path(point(0, y) + point(36, y), series.colour, 2, series.dashes);
      text(46, y + 4, "", series.name);
      y += 24;
    }
    dot(18, y, "#222", false);
    text(46, y + 4, "", "stopped without a proof");
  }

  private static double x(double jobs) {
    return (Math.log10(jobs) - 1) / (JOB_TICKS.size() - 1) * PLOT_WIDTH;
  }

  private static double y(double seconds) {
    return (LONGEST - Math.log10(seconds)) / DECADES * PLOT_HEIGHT;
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

  private void text(double x, double y, String attributes, String words) {
    svg.append(
        String.format(
            Locale.ROOT, "<text x=\"%.1f\" y=\"%.1f\" %s>%s</text>\n", x, y, attributes, words));
  }
}
