package dev.batchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.Tree;
import dev.batchline.io.failure.Exit;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class MachinesTest {
  private static final String ORDERS = "job,assembly,size,machine/ A,4,5,M1/ B,3,9,m2/ C,2,5,M1";

  @TempDir Path folder;

  private Run solve(String table, String orders) {
    return Shop.makespan("--setup 1 --machines " + new Shop(folder).table("m.csv", table), orders);
  }

  @Test
  void eachMachineHasItsOwnLimits() {
    assertThat(solve("machine/ M1/ M2", ORDERS).json().text("value")).isEqualTo("7");
    assertThat(solve("Furnace;Capacity (kg)/ M1;9,5/ M2;", ORDERS).json().text("value"))
        .isEqualTo("8");
    assertThat(
            solve("machine,max batch size/ Unit 1,/ M1,1/ M2,", ORDERS.replace("m2", "unit 1"))
                .json()
                .text("value"))
        .isEqualTo("8");
  }

  @Test
  void theQuestionOffersToPlanAllMachines() {
    String orders = Shop.lines("Order,Press,Hours/ A,P10,4/ B,P2,3/ C,p10,2");
    Run asked = Run.of("solve - --setup 1 --objective makespan", orders);
    asked.assertRefused("--column machine=Press", "--where Press=P2");
    assertThat(asked.pasted(orders).out()).startsWith("Optimal: makespan = 7");
  }

  @Test
  void numbersUnderMachineAreTimesUnlessThereAreMachines() {
    String orders = "job,machine,assembly/ A,1,4/ B,2,3";
    assertThat(Shop.makespan("--setup 1", orders).json().text("value")).isEqualTo("10");
    assertThat(Shop.makespan("--setup 1 --machines 2", orders).json().text("value")).isEqualTo("5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          machine/ M1/ M3                    | Row 3, column 'machine': 'm2' is no batch machine; name one of 'M1', 'M3'
          machine/ M1/ M2/ m1                | m.csv: Row 4, column 'machine': 'm1' is listed in row 2 too
          M1,10/ M2,10                       | m.csv: There is no 'machine' column
          machine,capacity/ ,4               | Row 2, column 'machine': the cell is empty
          machine,capacity/ M1,-4            | '-4' is negative
          machine,capacty/ M1,4              | misspelt 'capacity'
          machine,max-batch-size/ M1,0       | Row 2, column 'max-batch-size': '0' is no number of jobs
          machine                            | no machines below the header
          """)
  void aFaultNamesItsRow(String table, String problem) {
    solve(table, ORDERS).assertRefused(problem);
  }

  @Test
  void aJobThatFitsNoMachineIsNamedWithItsRow() {
    Run run = solve("machine,capacity/ M1,20/ M2,8", ORDERS);
    assertThat(run.code()).isEqualTo(Exit.INFEASIBLE);
    assertThat(run.err()).contains("Row 3: 'B' fits no machine that it may use", "holds 8");
    solve("machine,capacity/ M1,20", "job,assembly/ A,1")
        .assertRefused("capacity needs a 'size' column");
  }

  @Test
  void tooManyMachinesAreRefused() {
    Shop.makespan("--setup 1 --machines 1001", ORDERS).assertRefused("at most 1000");
    Shop.makespan("--setup 1 --machines 0", ORDERS).assertRefused("1 or more");
    String names =
        IntStream.rangeClosed(1, 1_001)
            .mapToObj(machine -> "/ M" + machine)
            .collect(Collectors.joining());
    solve("machine" + names, ORDERS).assertRefused("Row 1002", "1,000 machines");
    Shop.makespan(
            "--setup 1 --column machine=press", "assembly,press" + names.replace("/ ", "/ 1,"))
        .assertRefused("Row 1002", "1,000 machines");
  }

  /**
   * The component ends at 1, 2, 3 and 4. Machine 1 runs from 3 to 10, machine 2 from 2 to 6 to 8.
   */
  @ParameterizedTest
  @ValueSource(strings = {"", "--resequence --iterations 0"})
  void aSavedPlansMachinesAreReadBack(String options) {
    String plan =
        "job,a,assembly,machine,batch,machine,start,completion,lateness/ A,1,4,,1,1,,,/ B,1,3,1|2,2,2,,,/ C,1,2,1,1,1,,,/ D,1,1,,3,2,,,";
    Tree json =
        Run.of(
                "evaluate - --format json --setup 1 --machines 2 --time-limit 0 " + options,
                Shop.lines(plan))
            .json();
    assertThat(json.each("jobs", "completion")).containsExactly("10", "6", "10", "8");
  }

  @Test
  void aPlanMustNameOneMachineThatTheJobMayUse() {
    String evaluate = "evaluate - --setup 1 --machines 2 --time-limit 0";
    Run.of(evaluate, "job,assembly,batch\nA,1,1").assertRefused("add a 'machine' column");
    Run.of(evaluate, "job,assembly,batch,machine\nA,1,1,1|2")
        .assertRefused("'A' has several machines");
    String plan = "job,assembly,machine,batch,machine,start,completion\nA,1,1,1,%s,0,2";
    Run.of(evaluate, plan.formatted(3)).assertRefused("'3' is no batch machine");
    assertThat(Run.of(evaluate, plan.formatted(2)).code()).isEqualTo(Exit.INFEASIBLE);
  }

  @Test
  void searchOptionsAreIdleOnlyWithoutAChoice() {
    String options = "--setup 1 --machines 2 --seed 3 --iterations 10";
    assertThat(Shop.makespan(options, "job,assembly,machine/ A,1,1").err())
        .contains("--seed has no effect");
    assertThat(Shop.makespan(options, "job,assembly,machine/ A,1,1;2").err()).isEmpty();
  }
}
