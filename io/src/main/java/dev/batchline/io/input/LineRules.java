package dev.batchline.io.input;

import dev.batchline.Batching;
import dev.batchline.Breaks;
import dev.batchline.Problem;
import dev.batchline.WorkingHours;
import dev.batchline.io.calendar.Clock;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.rows.Jobs;
import dev.batchline.io.input.settings.ShopOptions;
import dev.batchline.io.input.shop.ShopReader;
import dev.batchline.io.input.table.TextColumn;
import dev.batchline.io.input.values.WorkTimes;
import dev.batchline.io.notation.Numbers;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * Begins a line's problem with all but its jobs, and asks where a line would get the shop wrong.
 */
final class LineRules {
  final Problem.Builder problem;

  private final Layout layout;
  private final ShopOptions shop;
  private final WorkTimes times;
  private final Jobs jobs;
  private final BigDecimal commonSetup;

  LineRules(WorkTimes times, ShopReader tables, Jobs jobs) {
    this.times = times;
    this.jobs = jobs;
    layout = times.layout();
    shop = layout.shop;
    askAboutPhysics();
    problem =
        Problem.builder(shop.line(), jobs.machines())
            .batching(shop.batching())
            .handover(shop.handover())
            .anticipatorySetup(shop.anticipatorySetup())
            .minBatchSize(shop.minBatchSize())
            .maxBatchSize(shop.maxBatchSize());
    commonSetup =
        shop.setup() == null
            ? BigDecimal.ZERO
            : times.values().option("--setup", shop.setup(), Role.SETUP);
    takeSetup();
    Clock clock = times.values().clock();
    WorkingHours hours =
        clock.hasDates() ? layout.options.calendar().workingHours("", clock) : WorkingHours.ALWAYS;
    problem.hours(hours);
    if (shop.tables().breaks() != null) {
      problem.breaks(shop.tables().breaks());
    } else if (shop.hasOvens() && !hours.isAlways()) {
      // Only a saved plan comes here unasked, and it was made with pauses.
      problem.breaks(Breaks.PAUSE);
    }
    tables.readLine(problem, jobs.machines());
    takeCapacity(tables);
    layout.unread.ask();
  }

  private void askAboutPhysics() {
    Breaks breaks = shop.tables().breaks();
    needsJobShop(shop.tables().routings() != null, "--routings");
    needsJobShop(shop.lots().isAsked(), "lots");
    needsJobShop(breaks == Breaks.UNATTENDED, "--breaks unattended");
    needsJobShop(shop.batching() != Batching.SERIAL && !shop.hasOvens(), "this --batching");
    if (layout.options.calendar().hasBreaks()
        && breaks == null
        && shop.hasOvens()
        && layout.isNew()) {
      OpenQuestion question = new OpenQuestion("What does a load do when the working hours end?");
      if (jobs.machines().size() == 1 && shop.minBatchSize() == 1) {
        question.jobShop("it runs on alone, as in a furnace", "--breaks", "unattended");
      }
      throw question
          .choice("it must have ended", "--breaks", "unbroken")
          .choice("it pauses, and goes on with the next shift", "--breaks", "pause");
    }
  }

  private static void needsJobShop(boolean asked, String feature) {
    if (asked) {
      throw new OpenQuestion("Only a job shop has %s.", feature)
          .jobShop(
              "plan one: orders visit the columns from left to right, and machines batch only as --batching or --machines says");
    }
  }

  private void takeSetup() {
    TextColumn column = layout.get("setup");
    int lacking = 0;
    while (column != null && lacking < jobs.count() && jobs.row(column, lacking) >= 0) {
      lacking++;
    }
    if (shop.setup() != null || shop.tables().hasChangeovers()) {
      problem.setup(commonSetup);
      if (shop.setup() != null && lacking == jobs.count()) {
        layout.warn("--setup has no effect, since every job has a setup of its own.");
      }
    } else if (column == null) {
      throw whatSetup("There is no setup time; give --setup TIME, or add a 'setup' column.");
    } else if (lacking < jobs.count()) {
      throw whatSetup(
          column.place(jobs.rows(lacking)[0])
              + ": the job has no setup; fill the cell, or give one for all such jobs.");
    }
  }

  private OpenQuestion whatSetup(String text) {
    Unit unit = times.values().clock().unit().orElse(null);
    String example =
        unit == Unit.HOURS || unit == Unit.DAYS ? "1" : unit == Unit.SECONDS ? "15min" : "15";
    String in = unit == null || unit == Unit.SECONDS ? "" : ", in " + unit;
    return new OpenQuestion(text)
        .example("the setup before each batch" + in + "; 0 for none", "--setup", example);
  }

  BigDecimal setupOf(int job) {
    TextColumn column = layout.get("setup");
    int row = column == null ? -1 : jobs.row(column, job);
    return column == null || row < 0 ? commonSetup : times.read(column, row, Role.SETUP);
  }

  private void takeCapacity(ShopReader tables) {
    TextColumn size = layout.get("size");
    if (tables.hasCapacity() && size == null) {
      throw layout.whichSize(
          shop.capacity() == null ? "A machine's capacity" : "--capacity",
          "jobs with --max-batch-size");
    } else if (tables.hasCapacity() || size == null) {
      Optional.ofNullable(tables.capacity()).ifPresent(problem::capacity);
    } else if (shop.maxBatchSize() == Integer.MAX_VALUE
        && shop.tables().machines() == null
        && layout.isNew()
        && (shop.hasOvens() || !layout.options.columns().carryRest())) {
      BigDecimal largest =
          size.filled()
              .mapToObj(row -> times.read(size, row, Role.SIZE))
              .reduce(BigDecimal.ONE, BigDecimal::max);
      OpenQuestion question =
          new OpenQuestion("The %s gives sizes. How much does a batch hold?", size);
      question.example(
          "the most in one batch; this is the largest order", "--capacity", Numbers.plain(largest));
      throw layout.orIgnore(question, "any amount", size);
    } else {
      layout.warn("The %s limits no batch without --capacity.", size);
    }
  }
}
