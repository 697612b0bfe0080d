package dev.batchline.io.output.text;

import dev.batchline.Batching;
import dev.batchline.Handover;
import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Reordering;
import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.format.Lists;
import dev.batchline.io.output.format.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Says what was planned, and which plans a proof has ruled out: "optimal" means no more. */
public final class Setting {
  private static final int MOST_NAMED = 8;

  private Setting() {}

  /** Returns the jobs, the line, and what the times mean. */
  public static List<String> of(OrderFile file) {
    return lines(file, "");
  }

  /** Returns those lines with the plan's batches, and with what its proof covers. */
  public static List<String> of(Answer answer) {
    String batches = " in " + Words.count(answer.batches.size(), "batch");
    List<String> lines = lines(answer.file, answer.schedule == null ? "" : batches);
    if (answer.claimsOptimum()) {
      coverage("The optimum", answer.file, answer.reordering).ifPresent(lines::add);
    }
    return lines;
  }

  private static List<String> lines(OrderFile file, String batches) {
    Problem problem = file.problem();
    boolean parallel = problem.batching() == Batching.PARALLEL && problem.line() != Line.JOB_SHOP;
    String steps = " with " + Words.count(problem.stepCount(), "step");
    List<String> lines = new ArrayList<>();
    lines.add(
        Words.count(problem.jobCount(), "job")
            + (problem.stepCount() > problem.jobCount() ? steps : "")
            + (batches + "; " + line(problem))
            + (parallel ? "; parallel batches" : "")
            + (problem.handover() == Handover.JOB ? "; jobs leave one by one" : ""));
    Unit unit = file.clock().unit().orElse(null);
    if (file.clock().hasDates()) {
      lines.add("Values count " + unit + " from " + new Times(file).at(BigDecimal.ZERO));
    } else if (unit != null) {
      lines.add("Times are in " + unit);
    }
    lines.addAll(file.notes());
    return lines;
  }

  /** Returns "flow line (print, cut)", or the like. */
  private static String line(Problem problem) {
    List<String> columns = problem.machines();
    List<String> sideBySide = problem.batchMachines();
    String line = Words.of(problem.line()) + " line " + listed(columns);
    if (problem.line() == Line.JOB_SHOP) {
      return "job shop of " + Words.count(columns.size(), "machine");
    } else if (sideBySide.isEmpty()) {
      return columns.size() == 1 ? "one machine " + listed(columns) : line;
    }
    String machines = Words.count(sideBySide.size(), "batch machine") + " " + listed(sideBySide);
    return columns.size() == 1 ? machines : line + " with " + machines;
  }

  static String listed(List<String> names) {
    List<String> named = names.size() > MOST_NAMED ? names.subList(0, MOST_NAMED - 2) : names;
    String rest =
        named.size() < names.size() ? " and " + (names.size() - named.size()) + " more" : "";
    return "(" + String.join(", ", Lists.map(named, Words::name)) + rest + ")";
  }

  /** Returns a sentence on what a proof about {@code subject} covers, unless that is everything. */
  public static Optional<String> coverage(String subject, OrderFile file, Reordering reordering) {
    Problem problem = file.problem();
    String lead = subject + " is for ";
    if (problem.line() == Line.JOB_SHOP) {
      return problem.freezeUntil().map(until -> lead + "the plans that keep the frozen work");
    }
    boolean several = problem.batchMachines().size() > 1;
    String rule =
        file.machineChoice()
            ? "any machine that its '%s' cell allows"
            : "the machine that its '%s' cell names";
    Optional<String> restriction =
        file.column(Role.BATCH_MACHINE)
            .filter(column -> several)
            .map(column -> rule.formatted(column.header()));
    String machines = several ? ", with each job on " + restriction.orElse("any machine") : "";
    if (!reordering.allowed() && problem.jobCount() > 1) {
      return Optional.of(
          lead + "this order of rows" + machines + "; --resequence searches other orders too");
    }
    return restriction.isPresent() || reordering.keptFirst() > 0
        ? Optional.of(lead + "any order" + reordering.proviso() + machines)
        : Optional.empty();
  }

  public static List<String> ledByFile(OrderFile file, List<String> setting) {
    List<String> lines = new ArrayList<>(setting);
    lines.set(0, fileName(file.name()) + ": " + lines.get(0));
    return lines;
  }

  public static String fileName(String name) {
    return name.equals("-") ? "standard input" : name;
  }
}
