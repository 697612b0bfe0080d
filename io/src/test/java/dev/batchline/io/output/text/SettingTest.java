package dev.batchline.io.output.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Machine;
import dev.batchline.Problem;
import dev.batchline.io.calendar.Clock;
import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.Role;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.output.Plans;
import dev.batchline.io.output.answer.Reordering;
import java.util.List;
import org.junit.jupiter.api.Test;

final class SettingTest {
  private static final Problem TWO_MACHINES =
      Plans.fireEngines().batchMachines(List.of(Machine.named("A"), Machine.named("B"))).build();
  private static final List<OrderColumn> LINE =
      List.of(Plans.column("Line", Role.BATCH_MACHINE, job -> Cell.EMPTY));

  private static OrderFile file(List<OrderColumn> columns, boolean choice) {
    return Plans.file(TWO_MACHINES, columns, Clock.PLAIN, List.of(), choice);
  }

  @Test
  void theMachinesThatWereOpenToEachJobAreNamed() {
    assertThat(Setting.coverage("It", file(List.of(), true), Reordering.NONE))
        .hasValue(
            "It is for this order of rows, with each job on any machine; --resequence searches other orders too");
    assertThat(Setting.coverage("It", file(LINE, true), new Reordering(true, 1)))
        .hasValue(
            "It is for any order that leaves the first job in place, with each job on any machine that its 'Line' cell allows");
    assertThat(Setting.coverage("It", file(LINE, false), Reordering.FREE))
        .hasValue("It is for any order, with each job on the machine that its 'Line' cell names");
  }

  @Test
  void aProofOverEverythingNeedsNoNote() {
    assertThat(Setting.coverage("It", file(List.of(), true), Reordering.FREE)).isEmpty();
  }
}
