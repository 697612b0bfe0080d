package dev.batchline.io.output.text;

import dev.batchline.Line;
import dev.batchline.Problem;
import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.output.answer.Reordering;
import java.util.Optional;

/** Says which plans a proof has ruled out, since "optimal" means nothing beyond those. */
final class Coverage {
  private Coverage() {}

  /** Returns a sentence about {@code subject}, unless the proof leaves nothing open. */
  static Optional<String> of(String subject, OrderFile file, Reordering reordering) {
    Problem problem = file.problem();
    if (problem.line() == Line.JOB_SHOP) {
      return problem
          .freezeUntil()
          .map(until -> subject + " is for the plans that keep the frozen work");
    }
    String machines = "";
    boolean restricted = false;
    if (problem.batchMachines().size() > 1) {
      Optional<OrderColumn> column = file.column(Role.BATCH_MACHINE);
      restricted = column.isPresent();
      machines =
          column.isEmpty()
              ? ", with each job on any machine"
              : ", with each job on "
                  + (file.machineChoice() ? "any" : "the")
                  + " machine that its '"
                  + column.get().header()
                  + "' cell "
                  + (file.machineChoice() ? "allows" : "names");
    }
    String lead = subject + " is for ";
    if (!reordering.allowed() && problem.jobCount() > 1) {
      return Optional.of(
          lead + "this order of rows" + machines + "; --resequence searches other orders too");
    }
    return restricted || reordering.keptFirst() > 0
        ? Optional.of(lead + "any order" + kept(reordering) + machines)
        : Optional.empty();
  }

  /** Returns what follows the word "order" when some jobs had to stay in place. */
  static String kept(Reordering reordering) {
    int jobs = reordering.keptFirst();
    return jobs == 0
        ? ""
        : " that leaves the first " + (jobs == 1 ? "job" : jobs + " jobs") + " in place";
  }
}
