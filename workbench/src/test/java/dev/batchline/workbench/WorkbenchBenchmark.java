package dev.batchline.workbench;

import dev.batchline.io.output.Chromium;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.openqa.selenium.By;

/** Times drags and scrolling in a real browser. The script workbench/time-workbench runs it. */
final class WorkbenchBenchmark {
  private static final int DRAGS = 30;

  /** Times each drag from the release of the button to the end of the frame with its plan. */
  private static final String TIME_DRAGS =
      """
      window.times = [];
      let released;
      addEventListener("pointerup", (event) => (released = event.timeStamp), true);
      new MutationObserver(() => {
        const since = released;
        if (!since || !document.querySelector("#activity").hidden) return;
        released = 0;
        requestAnimationFrame(() => setTimeout(() => times.push(performance.now() - since)));
      }).observe(document.querySelector("#figures"), {childList: true});
      """;

  /** Scrolls by four rows a frame, and gives the times between the frames. */
  private static final String TIME_SCROLLING =
      """
      const done = arguments[0], list = document.querySelector("#list"), stamps = [];
      requestAnimationFrame(function frame(stamp) {
        list.scrollTop += 104;
        if (stamps.push(stamp) <= 300) requestAnimationFrame(frame);
        else done(stamps.slice(1).map((each, at) => each - stamps[at]));
      });
      """;

  private WorkbenchBenchmark() {}

  /** Returns orders that are dealt to the machines in turn, with due dates that some will miss. */
  static String orders(int count, int machines) {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("job,time,due,weight,machine\n");
    for (int job = 0; job < count; job++) {
      int due = 60 * (job / machines) + random.nextInt(400);
      csv.append(
          String.format(
              Locale.ROOT,
              "J%d,%d,%d,%d,M%02d\n",
              job + 1,
              10 + random.nextInt(81),
              due,
              1 + random.nextInt(5),
              job % machines + 1));
    }
    return csv.toString();
  }

  /** Starts a job shop of 20 machines in ten groups, with five steps to an order and two shifts. */
  private static Served plant(int orders, Path folder) throws IOException {
    StringBuilder machines = new StringBuilder("machine,group,batching,capacity,setup\n");
    for (int machine = 0; machine < 20; machine++) {
      String kind = machine / 2 % 4 == 2 ? "parallel,100" : "none,";
      machines.append("M" + (machine + 1) + ",G" + machine / 2 + "," + kind + ",10\n");
    }
    Random random = new Random(1);
    StringBuilder steps = new StringBuilder("job,step,machine,time (min),family,size,due\n");
    for (int job = 0; job < orders; job++) {
      String rest =
          ",F"
              + random.nextInt(4)
              + ","
              + (10 + random.nextInt(40))
              + ","
              + LocalDate.of(2027, 3, 2).plusDays(random.nextInt(10));
      for (int step = 0; step < 5; step++) {
        steps.append(
            "J"
                + job
                + ","
                + (step + 1)
                + ",G"
                + (2 * step + random.nextInt(2))
                + ","
                + (10 + random.nextInt(120))
                + rest
                + "\n");
      }
    }
    Path table = Files.writeString(folder.resolve("machines.csv"), machines);
    return new Served(
        steps.toString(),
        "-",
        "--machines",
        table.toString(),
        "--start",
        "2027-03-01 06:00",
        "--hours",
        "Mon-Fri 06:00-22:00");
  }

  private static Served serve(int orders) {
    return new Served(
        orders(orders, 50),
        "-",
        "--setup",
        "20",
        "--objective",
        "weighted-tardiness",
        "--column",
        "machine=machine");
  }

  public static void main(String[] args) throws IOException {
    try (Chromium chromium = Chromium.start(Path.of(args[0]))) {
      Page page = new Page(chromium.driver);
      try (Served served = plant(400, Path.of(args[0]))) {
        print("2,000 steps on 20 machines, a drag", drags(page, served, DRAGS));
        page.look("plant");
      }
      try (Served served = serve(500)) {
        print("500 orders on 50 machines, a drag", drags(page, served, DRAGS));
      }
      try (Served served = serve(10_000)) {
        print("10,000 orders on 50 machines, a drag", drags(page, served, 8));
        print(
            "10,000 orders, a frame of scrolling",
            chromium.driver.executeAsyncScript(TIME_SCROLLING));
      }
    }
  }

  /** Drags orders up the list and, every sixth time, to the start of another machine's lane. */
  private static Object drags(Page page, Served served, int count) {
    page.open(served);
    page.planAfter("Opened");
    page.driver().executeScript(TIME_DRAGS);
    for (int drag = 0; drag < count; drag++) {
      page.driver().executeScript("document.querySelector('#list').scrollTop = 0");
      page.await("document.querySelector('#row-1')");
      // Few enough orders leave the first machine for it to keep five. A step keeps to its group.
      int lane = page.text("#list .machine").contains("steps") ? 1 : 2 + drag / 6;
      page.drag(
          5,
          drag % 6 == 1
              ? page.driver().findElements(By.cssSelector("#chart .frame .idle")).get(lane)
              : page.find("#row-1"));
      page.await("times.length > " + drag);
    }
    return page.driver().executeScript("return times");
  }

  private static void print(String what, Object milliseconds) {
    double[] times =
        ((List<?>) milliseconds)
            .stream().mapToDouble(time -> ((Number) time).doubleValue()).toArray();
    double first = times[0];
    Arrays.sort(times);
    System.out.printf(
        Locale.ROOT,
        "%s: median %.0f ms, 90th percentile %.0f ms, longest %.0f ms, first %.0f ms, of %d%n",
        what,
        times[times.length / 2],
        times[times.length * 9 / 10],
        times[times.length - 1],
        first,
        times.length);
  }
}
