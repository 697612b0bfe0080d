package dev.batchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What may change a plan is used, or asked about. A tilde in a table stands for a line end. */
final class ReadingRulesTest {
  private static Run solve(String options, String table) {
    return Run.of(
        "solve - --setup 0 --objective makespan --format json " + options,
        table.replace('~', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Order,Hours,Status~A,1,REL CNF TECO~B,2,REL PRT~C,4,40 - Closed~D,8, | --seed 1 | 10
          Order,Hours,Status~A,1,On hold~B,2,Open | --status 'on hold=over' | 2
          Order,Hours,Status~A,1,Done~B,2,Open | --where Status=Done | 1
          Order,Hours,Status~A,1,Done~B,2,Open | --ignore Status | 3
          Order,Hours,Cancelled~A,1,yes~B,2,no~C,4, | --seed 1 | 6
          Order,Hours,Actual End~A,1,2027-01-02~B,2, | --seed 1 | 2
          Order,Hours,% Complete~A,1,100%~B,2,50% | --seed 1 | 2
          Order,Hours,State~A,1,Ohio~B,2,Utah | --seed 1 | 3
          Order,Total time,Open Qty~A,1,0~B,2,5 | --seed 1 | 2
          Order,Qty,Good Qty,Time (min/pc)~A,10,4,1~B,5,5,1 | --column 'done=Good Qty' | 6
          Order,Qty,Cavities,Time (min/pc)~A,10,4,1 | --seed 1 | 10
          Order,Qty,Cavities,Cycle time (min)~A,10,4,1 | --seed 1 | 3
          Order,Qty,Soak (h)~A,10,4~B,20,3 | --batching parallel | 4
          Order,Qty,Soak (h)~A,10,4~B,20,3 | --batching parallel --per-unit Soak | 60
          Order,Qty,kg/pc,Soak (h)~A,10,4,3~B,20,3,3 | --batching parallel --column size=kg/pc --capacity 99 | 6
          Order,Run (min),Cleanup (h)~A,40,1 | --column extra-time=Cleanup | 100
          Order,Hours,Due~A,1,2027-03-01~B,2,2027-03-02 08:00~C,4,2027-03-03 | --ignore Due --where Due<=2027-03-02 | 3
          job,saw,assembly~A,1,1~B,5,2~C,9,4 | --where saw>1 --where saw<9 | 7
          Order,Hours,Customer,Part~A,1,X,Clip~B,2,Y,Knob~C,4,X,Clip | --seed 1 | 7
          Order,Hours,Family~A,1,red~B,2,Red | --batching parallel --family-spelling loose | 2
          """)
  void theMakespan(String table, String options, String value) {
    assertThat(solve(options, table).json().text("value")).isEqualTo(value);
  }

  /** The last figure is the makespan that the offered command gives. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Order,Hours,Status~A,1,On hold~B,2,Open | On hold=over | 3
          Order,Hours,Status~A,1,Done~B,2,Closed | nothing is left | 3
          Order,Hours,Xyz~A,1,K1~B,2,K2~C,4,K1 | machine=Xyz | 7
          Order,Hours,Tool No~A,1,7~B,2,8~C,4,7 | family=Tool No | 7
          Order,Hours,Cooling~A,1,0:30 | 'Cooling' holds durations | 1
          Order,Qty,Good Qty,Time (min/pc)~A,10,4,1~B,5,0,1 | done=Good Qty | 11
          Order,Qty,Cycle time~A,10,1:30 | minutes and seconds | 15
          Order,Qty,Rate~A,10,5 | Rate=hours | 2
          Order,Furnace (h)~A,4~B,3 | --batching parallel | 7
          Order,Cut,Assembly,Paint~A,1,2,9 | 'Paint' | 12
          job,saw,assembly~A,5 Std,2~B,3 Std,1 | unit that is not known | 3
          job,saw,assembly~A,1,2~B,x,1~C,y,1 | mostly text | 4
          Los,assembly~1,2~2,1~3,1~4,1~5,1 | job=Los | 6
          job,assembly,family~A,1,red~B,1,ｒed. | --family-spelling loose | 2
          Order,Time (min),Deadline~A,75,11:30 | --dates clock | 75
          Order,Hours,Open Qty~A,10,500~B,4,0 | Hours=per-order | 10
          Order,Qty,Setup,Cycle time (s)~A,10,5,30 | The setup has no unit | 10
          Order,Op,Machine,Hours,Weight (kg)~A,1,Saw,1,9~A,2,Furnace,8,9 | loads of 'Furnace' | 9
          job,assembly,size~A,1,5 | --capacity 5 | 1
          job,common,unique,assembly~A,1,2,3 | --line fabrication | 6
          """)
  void aDoubtIsAQuestionWhoseCommandWorks(String table, String words, String value) {
    Run run = solve("", table);
    run.assertRefused(words);
    assertThat(run.pasted(table.replace('~', '\n')).json().text("value")).isEqualTo(value);
  }

  @Test
  void noCommandIsOfferedThatWouldFail() {
    Run run = solve("", "Order,Qty,Hours~A,2,1~B,2,1~C,2,x");
    run.assertRefused("this fault remains", "Row 4");
    assertThat(run.err()).doesNotContain("batchline solve");
  }

  @Test
  void theResultCountsWhatIsOver() {
    assertThat(
            Run.of("solve - --setup 0", "Order,Hours,Status\nA,1,Done\nB,2,Open\nC,2,Done").out())
        .contains("work is over: 2 'Done'");
  }

  @Test
  void aSavedPlanIsAskedNothingAndLosesNoRow() {
    String plan =
        "Order,Hours,Status,Xyz,batch,start,completion\nA,1,Done,a,1,0,1\nB,2,Odd,b,2,1,3\nC,4,Open,a,3,3,7";
    assertThat(Run.of("evaluate - --setup 0 --format json", plan).json().text("value"))
        .isEqualTo("11");
  }

  @Test
  void aFreeOrderAsksForWhatItsDueDatesNeed() {
    Run.of(
            "solve - --setup 0 --resequence",
            "Order,Hours,Ship date,Priority\nA,1,2027-03-01,1\nB,1,2027-03-02,2")
        .assertRefused("--start", "--priority");
  }

  @Test
  void aSymbolInBracketsIsNoUnit() {
    assertThat(
            Run.of(
                    "solve - --setup 0 --unit hours --objective max-lateness",
                    "Task,Time (P),Due date (D)\nA,7,5")
                .out())
        .startsWith("Optimal: max-lateness = 2");
  }
}
