package dev.batchline.cli.arguments;

import dev.batchline.io.options.Command;
import dev.batchline.io.options.Flag;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Column;
import picocli.CommandLine.Help.TextTable;

/** The texts of {@code --help}. */
public final class Usage {
  private static final int WIDTH = 80;
  private static final String ORDERS =
      """

      FILE is CSV, TSV or a workbook, or - for standard input. It has one row a job,
      in processing order, and a column of times for each machine:

        job,body,chassis,assembly,due
        E1,2,1,1,8
        E2,1,3,3,10

      The batch machine is the column named assembly; a list with one column of times
      is one machine. These columns are optional: job, due, weight, release, deadline,
      setup, size, family, max-time, machine, batch, quantity, priority.
      docs/input.md has the rest.
      """;
  private static final String EXIT_CODES =
      """

      Exit codes: 0 a plan, 1 a fault in Batchline or a plug-in, 2 bad usage or input,
      3 infeasible, 4 a limit was reached with no plan.
      """;

  private Usage() {}

  public static String overview() {
    TextTable commands = table(14);
    for (Command command : Command.values()) {
      commands.addRowValues(command.toString(), command.summary);
    }
    return "Batchline finds the provably best way to cut a sequence of orders into batches.\n\n"
        + "Usage: batchline COMMAND [FILE] [options]\n\n"
        + text(commands)
        + "\nExample:\n  "
        + Command.SOLVE.example
        + "\n\n'batchline COMMAND --help' lists the options; 'batchline --version' the version.\n"
        + "The manual is in docs/: begin with command-line.md and input.md.\n"
        + EXIT_CODES;
  }

  public static String of(Command command) {
    boolean reads = !command.operands.isEmpty();
    StringBuilder help = new StringBuilder("Usage: batchline ").append(command);
    help.append(reads ? " " + command.operands : "").append(" [options]\n\n");
    help.append(command.summary).append(" For example:\n\n  ").append(command.example).append('\n');
    help.append(reads && command != Command.DIFF ? ORDERS : "");
    for (Flag.Topic topic : Flag.Topic.values()) {
      TextTable options = table(26);
      for (Flag flag : Flag.values()) {
        if (flag.topic == topic && command.lists(flag)) {
          String name = (flag.letter().isEmpty() ? "" : flag.letter() + ", ") + flag;
          options.addRowValues(
              (name + " " + flag.label).strip(),
              command.describe(flag) + (flag.repeatable ? " Repeatable." : ""));
        }
      }
      if (options.rowCount() > 0) {
        help.append('\n').append(topic.heading).append(":\n").append(text(options));
      }
    }
    return help.append(reads ? EXIT_CODES : "").toString();
  }

  private static TextTable table(int nameWidth) {
    TextTable table =
        TextTable.forColumns(
            Help.defaultColorScheme(Help.Ansi.OFF),
            new Column(nameWidth, 2, Column.Overflow.SPAN),
            new Column(WIDTH - nameWidth, 1, Column.Overflow.WRAP));
    table.indentWrappedLines = 0;
    return table;
  }

  private static String text(TextTable table) {
    return table.toString().replaceAll(" *\\R", "\n");
  }
}
