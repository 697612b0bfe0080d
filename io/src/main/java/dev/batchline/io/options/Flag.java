package dev.batchline.io.options;

import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.format.Words;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every option, in the order of the help. Each is named as its constant is. */
public enum Flag {
  OBJECTIVE(
      Topic.GOAL,
      "NAME",
      "What to minimise; by default total-completion, or weighted-tardiness where orders with due dates may be reordered. 'batchline objectives' lists them. A sum may stand for one, such as \"makespan + 15*batch-count\"."),
  THEN(Topic.GOAL, "NAME", "What to minimise among the best plans for --objective."),
  AGAINST(Topic.GOAL, "NAME", "What to trade --objective off against; by default batch-count."),
  ORDER(Topic.GOAL, "NAME", "The order to explain, or to promise a date for."),
  BATCHES(
      Topic.GOAL,
      "SIZES",
      "The number of jobs in each batch, such as 2,3,1; by default the file's batch column."),

  SETUP(
      Topic.SHOP,
      "TIME",
      "The setup before each batch. Required, unless every job has a setup cell or there are changeovers."),
  LINE(
      Topic.SHOP,
      "assembly|disassembly|flow|fabrication|job-shop",
      "How jobs move. assembly (the default): component machines, then the batch machine. disassembly: the reverse. flow: batches pass through every machine. fabrication: the columns common, unique and assembly. job-shop: each order has its own route."),
  BATCHING(
      Topic.SHOP,
      "serial|parallel|none|campaign",
      "A batch takes the sum of its jobs' times (the default) or, like an oven, the longest. none and campaign are for job shops."),
  ANTICIPATORY_SETUP(Topic.SHOP, "", "A setup may run before its batch has arrived."),
  CAPACITY(Topic.SHOP, "SIZE", "The most that the size column may add up to in a batch."),
  MAX_BATCH_SIZE(Topic.SHOP, "N", "The most jobs in a batch."),
  MIN_BATCH_SIZE(Topic.SHOP, "N", "The fewest jobs in a batch."),
  CHANGEOVERS(
      Topic.SHOP,
      "FILE",
      "The time of each change of family: a table with from, to, time and perhaps cost, or a matrix. FILE#Sheet names a sheet."),
  CHANGEOVER(
      Topic.SHOP, "TIME", "The time of any change of family that --changeovers does not list."),
  INITIAL_FAMILY(Topic.SHOP, "NAME", "The family that the machines are set up for at the start."),
  HANDOVER(
      Topic.SHOP,
      "batch|job",
      "Jobs leave with their batch (the default), or each as soon as it is done."),
  MACHINES(
      Topic.SHOP,
      "N|FILE",
      "Batch machines side by side: their number, or a table with machine and perhaps capacity, max-batch-size, initial-family and available-from. In a job shop also group, batching, setup, hours and breaks."),
  DOWNTIME(
      Topic.SHOP, "FILE", "When batch machines stand: a table with from, to and perhaps machine."),
  ROUTINGS(
      Topic.SHOP,
      "FILE",
      "A job shop's routings: a table with a row for each step of each product."),
  SPLIT(Topic.SHOP, "", "Cut an order that is too large for its machines into as few lots as fit."),
  LOT_SIZE(Topic.SHOP, "N", "The most pieces in a lot, for orders with no lot-size cell."),
  FORCE_CUT(Topic.SHOP, "JOB...", "This job starts a batch."),
  FORBID_CUT(Topic.SHOP, "JOB...", "This job shares a batch with the one before it."),

  PREVIOUS(
      Topic.NEXT_DAY,
      "PLAN",
      "A saved plan to carry on from. Work then moves only where that gains enough."),
  FREEZE(
      Topic.NEXT_DAY,
      "DURATION",
      "Such as 8h: the previous plan's batches that begin this soon after the start stay as they are."),
  MOVE_PRICE(
      Topic.NEXT_DAY,
      "N",
      "How much of the objective a moved step must gain; by default chosen to suit the orders."),
  SHOP(Topic.SHOP_FILE, "FILE", "Take options from this shop file. The command line wins."),
  SAVE_SHOP(
      Topic.SHOP_FILE,
      "FILE",
      "Write the options as a shop file, to use again on the next export."),
  RESEQUENCE(Topic.SEARCH, "", "Search for a better order of the jobs too."),
  KEEP_FIRST(Topic.SEARCH, "N", "Leave the first N jobs in their places."),
  SEED(Topic.SEARCH, "N", "The search's seed; by default 1."),
  ITERATIONS(
      Topic.SEARCH,
      "N",
      "End the search after N iterations. With the same seed and threads, it then repeats exactly."),
  THREADS(
      Topic.SEARCH,
      "N",
      "The threads of a search, or else how many files to solve at once; by default one a core."),
  TIME_LIMIT(
      Topic.SEARCH,
      "DURATION",
      "Stop after this long with the best plan so far, as Ctrl-C does: 10s, 500ms, 2m. A bare number is seconds. By default none, but 10s for --resequence, a choice of machine, and evaluate."),
  ALGORITHM(
      Topic.SEARCH,
      "auto|blocks",
      "The fastest exact method (the default), or the paper's recursion, corrected."),

  COMPONENTS(
      Topic.INPUT,
      "A,B...",
      "The columns that are component machines; by default all other columns of numbers."),
  IGNORE(Topic.INPUT, "A,B...", "Columns to carry through unread."),
  CARRY_REST(Topic.INPUT, "", "No column that is left unread matters to the plan."),
  COLUMN(
      Topic.INPUT,
      "NAME=HEADER...",
      "Such as due=\"Ship by\": gives a column one of the known meanings."),
  PER_UNIT(
      Topic.INPUT,
      "A,B...",
      "Columns whose times or sizes are for one unit, to be multiplied by the quantity."),
  UNIT_OF(
      Topic.INPUT,
      "HEADER=UNIT...",
      "Such as Rate=hours: one column's unit of time. h:mm or mm:ss says what 1:30 means in it."),
  FAMILY_SPELLING(
      Topic.INPUT,
      "loose|exact",
      "Whether families that differ only in case or spaces are one, or several."),
  STATUS(
      Topic.INPUT,
      "WORD=STATE...",
      "Such as \"On hold=over\": rows with this status are open, and planned, or over, and left out."),
  HIDDEN_ROWS(Topic.INPUT, "plan|skip", "What to do with the rows that a workbook hides."),
  PRIORITY(
      Topic.INPUT,
      "ORDER",
      "Weights from the priority column: smallest-first, largest-first, or its words from the most urgent, such as High,Normal,Low."),
  WHERE(
      Topic.INPUT,
      "HEADER=VALUE...",
      "Plan only the rows with this value, such as Machine=P2. !=, <, <=, > and >= work too."),
  SORT_BY(
      Topic.INPUT,
      "A,B...",
      "Put the rows in the order of these columns first; -A is from the largest down."),
  OPERATIONS(
      Topic.INPUT,
      "HEADER",
      "The file has a row for each operation, and this column names its machine."),
  SHEET(Topic.INPUT, "NAME", "The workbook's sheet; by default the first that holds orders."),
  DECIMAL(Topic.INPUT, "point|comma", "The decimal mark, where 1.234 could be either."),
  ENCODING(Topic.INPUT, "NAME", "The code page of text that is not Unicode, such as windows-1250."),

  START(
      Topic.DATES,
      "DATETIME",
      "When work begins, such as \"2027-01-04 08:00\". Cells may then be dates, and results show dates."),
  UNIT(
      Topic.DATES,
      "seconds|minutes|hours|days",
      "The unit of the file's times, of --setup and of the results."),
  HOURS(
      Topic.DATES,
      "HOURS...",
      "Working time, such as \"Mon-Thu 08:00-16:00\"; by default round the clock."),
  CLOSED(
      Topic.DATES,
      "DATE...",
      "Such as 2027-12-24..2027-12-31: a day, or a range of days, with no work."),
  UNBROKEN(
      Topic.DATES, "", "A batch with its setup must fit between two breaks in the working hours."),
  BREAKS(
      Topic.DATES,
      "pause|unbroken|unattended",
      "At a break in the hours a run pauses, must have ended, or goes on alone. In a job shop, ovens go on and all else pauses by default."),
  DATES(
      Topic.DATES,
      "dmy|mdy|ymd|serial|elapsed|clock",
      "How to read dates that could mean two things: the day, month or year first; numbers as a spreadsheet's serial dates; numbers and h:mm as time since --start; or h:mm as a time on its day."),

  PLUGINS(
      Topic.PLUGINS,
      "PATH...",
      "A jar of objectives, or a folder of them. BATCHLINE_PLUGINS names more."),
  PARAM(Topic.PLUGINS, "NAME=VALUE...", "A parameter of a plug-in's objective."),

  PORT(Topic.WORKBENCH, "N", "The port to listen on; by default, or with 0, any that is free."),
  NO_BROWSER(Topic.WORKBENCH, "", "Only print the address, and open no browser."),

  FORMAT(Topic.OUTPUT, "table|json|csv", "What to print; by default table."),
  OUTPUT(
      Topic.OUTPUT,
      "FILE...",
      "Also save as .html, .xlsx, .csv, .svg or .json. {name} stands for the input's name."),
  VERBOSE(Topic.OUTPUT, "", "Log to standard error."),
  HELP(Topic.OUTPUT, "", "Show this help.");

  /** A section of the help. */
  public enum Topic {
    GOAL("The goal"),
    SHOP("The shop"),
    NEXT_DAY("From one day to the next"),
    SHOP_FILE("Keeping the options"),
    SEARCH("Solving"),
    INPUT("Reading the file"),
    DATES("Dates and working time"),
    PLUGINS("Plug-ins"),
    WORKBENCH("The workbench"),
    OUTPUT("Output");

    public final String heading;

    Topic(String heading) {
      this.heading = heading;
    }
  }

  public final Topic topic;

  /** Stands for the value in the help. A switch has none, and bars part a value's choices. */
  public final String label;

  public final boolean repeatable;
  public final String description;

  Flag(Topic topic, String label, String description) {
    this.topic = topic;
    this.description = description;
    repeatable = label.endsWith("...");
    this.label = repeatable ? label.substring(0, label.length() - "...".length()) : label;
  }

  /** Returns the option that is typed so, if any. */
  public static @Nullable Flag named(String name) {
    return Stream.of(values()).filter(flag -> flag.toString().equals(name)).findAny().orElse(null);
  }

  /** Like {@link #named}, with or without the dashes. */
  public static @Nullable Flag spelt(String name) {
    return named(name.startsWith("--") ? name : "--" + name);
  }

  /**
   * Returns whether a shop file may hold the option. Such files are passed around, so they must not
   * be able to run code or write files.
   */
  public boolean belongsInShopFile() {
    return switch (topic) {
      case GOAL -> this != BATCHES && this != ORDER;
      // A cut names a job of one export, as --batches counts them.
      case SHOP -> this != FORCE_CUT && this != FORBID_CUT;
      case NEXT_DAY -> this != PREVIOUS;
      case SEARCH, INPUT, DATES -> true;
      case PLUGINS -> this == PARAM;
      case SHOP_FILE, WORKBENCH, OUTPUT -> false;
    };
  }

  /** Returns whether the option's value may be a table's file. */
  public boolean namesTable() {
    return EnumSet.of(CHANGEOVERS, MACHINES, DOWNTIME, ROUTINGS, PREVIOUS).contains(this);
  }

  /** Returns whether this value of the option is a table's file, and no number of machines. */
  public boolean namesTable(String value) {
    return namesTable() && (this != MACHINES || Numbers.parse(value.strip()) == null);
  }

  /** Returns whether two values of the form NAME=VALUE set the same thing. */
  boolean sameName(String value, String other) {
    int sign = value.indexOf('=');
    return label.contains("=") && sign > 0 && value.regionMatches(true, 0, other, 0, sign + 1);
  }

  /** Returns the one-letter name, or "". */
  public String letter() {
    return this == OUTPUT ? "-o" : this == VERBOSE ? "-v" : this == HELP ? "-h" : "";
  }

  public List<String> choices() {
    return label.contains("|") && !namesTable() ? List.of(label.split("\\|", -1)) : List.of();
  }

  /** Returns the name as it is typed. */
  @Override
  public String toString() {
    return "--" + Words.of(this);
  }
}
