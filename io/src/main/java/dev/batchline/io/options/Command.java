package dev.batchline.io.options;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The commands. Those that read orders take the same options, so a script can share them. */
public enum Command {
  SOLVE(
      "FILE...",
      "Find the best batching, for one file or several.",
      "batchline solve orders.csv --setup 15 --objective total-tardiness -o plan.html"),
  EVALUATE(
      "FILE",
      "Score a given batching, and say how far it is from the best.",
      "batchline evaluate orders.csv --setup 15 --batches 2,3,1"),
  COMPARE(
      "FILE",
      "Score each objective's best plan by all the others.",
      "batchline compare orders.csv --setup 15"),
  TRADEOFF(
      "FILE",
      "Find every plan that no other betters in two objectives at once.",
      "batchline tradeoff orders.csv --setup 15 --objective total-tardiness"),
  EXPLAIN(
      "FILE",
      "Say why an order ends when it does, wait by wait.",
      "batchline explain plan.xlsx --shop plant.shop --order A17"),
  PROMISE(
      "FILE",
      "Find the earliest date for an order that harms no other.",
      "batchline promise orders.csv --setup 15 --previous plan.xlsx --order A17"),
  DIFF(
      "OLD NEW",
      "Set two saved plans side by side.",
      "batchline diff plan.xlsx saturday.xlsx -o diff.html"),
  INSPECT(
      "FILE",
      "Show how each column is read and why, and what is still open.",
      "batchline inspect orders.csv"),
  SERVE(
      "[FILE]",
      "Plan in a browser, with the best batching after every move.",
      "batchline serve orders.csv --setup 15"),
  OBJECTIVES(
      "",
      "List the objectives: name, formula and the jar that each came from.",
      "batchline objectives --plugins my-objectives.jar"),
  COMPLETION("", "Print the completion script for bash and zsh.", "source <(batchline completion)");

  private static final Set<Flag> NOT_SERVED =
      Set.of(Flag.FORMAT, Flag.OUTPUT, Flag.SAVE_SHOP, Flag.PREVIOUS, Flag.FREEZE);

  public final String operands;
  public final String summary;
  public final String example;

  Command(String operands, String summary, String example) {
    this.operands = operands;
    this.summary = summary;
    this.example = example;
  }

  public static Optional<Command> named(String name) {
    return Stream.of(values()).filter(command -> command.toString().equals(name)).findAny();
  }

  /** Returns whether it sets several plans side by side, and so saves a page but no workbook. */
  public boolean compares() {
    return this == COMPARE || this == TRADEOFF || this == DIFF;
  }

  public boolean takes(Flag flag) {
    if (this == COMPLETION) {
      return flag == Flag.HELP;
    } else if (flag == Flag.ORDER) {
      return this == EXPLAIN || this == PROMISE;
    } else if (this == DIFF) {
      return flag.topic == Flag.Topic.OUTPUT;
    } else if (this == OBJECTIVES) {
      return flag.topic == Flag.Topic.PLUGINS || flag.topic == Flag.Topic.OUTPUT;
    } else if (flag.topic == Flag.Topic.WORKBENCH) {
      return this == SERVE;
    } else if (this == SERVE && NOT_SERVED.contains(flag)) {
      return false;
    }
    return flag != Flag.BATCHES || this == EVALUATE;
  }

  /** Returns whether the help lists an option. One that is only tolerated is left out. */
  public boolean lists(Flag flag) {
    return takes(flag)
        && this != COMPLETION
        && !(this == PROMISE && (flag == Flag.OBJECTIVE || flag == Flag.THEN))
        && !((this == EVALUATE || this == TRADEOFF) && flag == Flag.THEN)
        && (this == TRADEOFF || flag != Flag.AGAINST);
  }

  /** Returns what an option means to this command. */
  public String describe(Flag flag) {
    if (this == COMPARE && flag == Flag.OBJECTIVE) {
      return "The objectives to compare, with commas between; by default all that apply.";
    } else if (this == COMPARE && flag == Flag.THEN) {
      return "What to minimise among each objective's best plans.";
    } else if (this != SOLVE && flag == Flag.THREADS) {
      return "The threads of a search; by default one a core.";
    } else if (this == EVALUATE && flag == Flag.RESEQUENCE) {
      return "Run the batches by number, wherever their rows are, and compare with the best order.";
    } else if (this != SOLVE && this != EVALUATE && this != PROMISE && flag == Flag.OUTPUT) {
      return "Also save as " + (compares() ? ".html, " : "") + ".csv or .json.";
    }
    return flag.description;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
