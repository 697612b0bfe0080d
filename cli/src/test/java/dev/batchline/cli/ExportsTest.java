package dev.batchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.Tree;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How exports are read. A tilde in a table stands for a line end. */
final class ExportsTest {
  private static Run run(String line, String table) {
    return Run.of(line, table.replace('~', '\n'));
  }

  /** With no setup and one job a batch, the completions show each job's time. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Auftrag;Werk;Menge;Stückzeit (s)~A;1000;1.200;12,5~B;1000;30;8 | --unit minutes | A B | 250 254
          OF;Quantité;Temps unitaire (min)~A;10;1,5~B;5;2 | --unit minutes | A B | 15 25
          Orden,Cantidad,Piezas por hora~A,100,50~B,30,60 | --unit minutes | A B | 120 150
          工单号,数量,加工时间(分钟)~A,10,30~B,5,20 | --ignore 数量 | A B | 30 50
          Order,Qty,Time (h/100 pcs)~A,250,2~B,50,1 | --unit hours | A B | 5 5.5
          Order,Qty,Cycle time (mm:ss)~A,4,0:45~B,2,1:30 | --unit minutes | A B | 3 6
          Order,Qty,Hours~A,30,0.0333333333333333~B,0,5 | --per-unit Hours | A B | 1 1
          Order,Qty,UoM,Run time,Time unit~A,3,PC,4,MIN~B,2,KG,2,H | --per-unit 'Run time' | A B | 12 252
          Order,Qty,Cut (min/pc),Assembly (min/pc),Unit price~A,10,2,1,9.5 | --unit minutes | A | 30
          Order,Gewicht,Länge,Zuschnitt,Montage~A,12,1500,3,4~B,15,2200,2,2 | --line assembly | A B | 7 9
          Customer PO,Line,Work Order,Hours~5100,10,W1,4~5100,20,W2,2 | --line assembly | W1 W2 | 4 6
          Order,Stor. Loc.,CW,Sales,Frame,Assembly~A,30,9,300.5,5,4 | --line assembly | A | 9
          工單號,排產數量,總工時~A,4,3~B,2,1 | --line assembly | A B | 3 4
          Zettel,Time~4711,3~4713,2 | --line assembly | 4711 4713 | 3 5
          job,p,r~1,3,0~2,2,10 | --line assembly | 1 2 | 3 12
          Week 9~Plant north, all presses, by date, draft~Auftrag,Dauer~A,3 | --line assembly | A | 3
          Order,Line,Status,Hours~A,L1,open,3~B,l1,Open,2~C,L1,done,4 | --where Line=L1 --where status=open | A B | 3 5
          Order,Tag,Hours~A,x=1,3~B,y,2~C,z,4 | --where Tag=x=1 --where Tag=z | A C | 3 7
          Order,Hours~W10,1~W9,2~w11,4 | --sort-by Order | W9 W10 w11 | 2 3 7
          Order,Tool,Hours~A,2,1~B,10,2~C,2,4~D,,8 | --sort-by Tool,-Hours | C A B D | 4 5 7 15
          Order,Made,Hours~A,02/03/2027,1~B,03/02/2027,2 | --sort-by Made --dates dmy | B A | 2 3
          Order,Priority,Hours~A,Low,1~B,Normal,2~C,High,4 | --sort-by Priority --priority High,Normal,Low | C B A | 4 6 7
          Order,Op,Machine,Hours~A,20,Drill,1~B,10,Saw,4~A,10,Saw,2~B,20,Drill,0 | --operations Machine --line flow | A B | 3 6
          Order,Machine,Hours~A,Saw,2~A,Saw,3~A,Bench,1 | --operations Machine --column assembly=Bench | A | 6
          Order,Machine,Hours,Setup~A,Saw,2,5~A,Assembly,1,10 | --operations Machine | A | 18
          """)
  void theJobsAndTheirTimes(String table, String options, String jobs, String completions) {
    Tree json = run("solve - --setup 0 --max-batch-size 1 --format json " + options, table).json();
    assertThat(json.each("jobs", "job")).isEqualTo(Run.words(jobs));
    assertThat(json.each("jobs", "completion")).isEqualTo(Run.words(completions));
  }

  /** The jobs end at 1, 11 and 111, so the value's digits are sums of their weights. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Priority | 10,30,20 | --priority smallest-first | 236
          Priority | 10,30,20 | --priority largest-first | 256
          Priority | P1,P2, | --priority smallest-first | 124
          Priorität | hoch,NIEDRIG,hoch | --priority hoch,mittel,niedrig | 347
          priority_weight | 5,1,2 | --line assembly | 238
          """)
  void theWeights(String heading, String cells, String options, String value) {
    String table =
        ("Order,Hours," + heading + "~A,1,%s~B,10,%s~C,100,%s")
            .formatted((Object[]) cells.split(",", -1));
    Run run =
        run("solve - --setup 0 --objective weighted-completion --format json " + options, table);
    assertThat(run.json().text("value")).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Order,Qty,Price~A,3,4 | --line assembly | no column of processing times
          Order,Qty,Cycle time~A,,4~B,2,4 | --line assembly | Row 2, column 'Qty': the cell is empty
          Order,Qty,Rate (pcs/h)~A,5,0 | --line assembly | '0' is no rate
          Order,Machine,Hours~A,P1,3 | --where Machine=P9 | its values are 'P1'
          Order,Machine,Hours~A,P1,3 | --where P1 | HEADER=VALUE
          Order,Machine,Hours~A,P2,1~B,P1,3~C,P1,x~D,P1,4 | --where Machine=P1 | Row 4, column 'Hours'
          Order,Hours,Priority~A,3,High~B,2,Rush | --priority High,Low | --priority Rush,High
          Order,Made,Hours~A,02/03/2027,1 | --sort-by Made | --dates dmy
          Order,Machine,Hours~A,M1,1~A,M2,1~B,M2,1~B,M1,1 | --operations Machine | job shop
          Order,Op,Machine,Hours~A,1,Assembly,1~A,2,Paint,1 | --operations Machine | after 'Assembly'
          Order,Machine,Hours,Weight~A,Saw,1,1~A,Assembly,1,2 | --operations Machine | differs from row 2
          Order,Packing Line,Hours~A,X,4~B,Y,2 | --line assembly | names several machines (X, Y)
          WO1,2027-03-01,3~WO2,2027-03-02,4 | --line assembly | no header
          """)
  void aRefusalNamesItsCause(String table, String options, String cause) {
    run("solve - --setup 1 " + options, table).assertRefused(cause);
  }

  @Test
  void theResultSaysWhatWasRead() {
    String table =
        "Order,Plant,Machine,Qty,Cycle time (min)~A,2000,P1,3,2~B,2000,P2,1,1~C,2000,P1,1,1";
    assertThat(run("solve - --setup 1 --where Machine=P1", table).out())
        .contains(
            "one machine (Cycle time)",
            "Times are in minutes",
            "2 of 3 rows, where Machine=P1",
            "The time is 'Qty' times 'Cycle time (min)'",
            "Carried along: 'Plant', 'Machine'",
            "for this order of rows; --resequence");
    assertThat(run("solve - --setup 1 --where Machine=P1 --resequence", table).out())
        .doesNotContain("this order of rows");
  }

  @Test
  void inspectGivesReadingsAndQuestionsAsData() {
    Tree json = run("inspect - --format json", "Order,Plant,Qty,Run Time~A,2000,3,2").json();
    assertThat(json.each("columns", "role"))
        .containsExactly("job", "carried", "quantity", "machine");
    assertThat(json.get("questions").items())
        .map(question -> question.get("choices").items().get(0).each("options", "option"))
        .containsExactly(List.of("--per-unit"), List.of("--setup"));
    assertThat(json.text("command"))
        .isEqualTo("batchline solve - --setup 15 --per-unit \"Run Time\"");
  }

  @Test
  void inspectShowsTheColumnsOfAFileWithAFault() {
    Run run = run("inspect - --setup 1", "job,assembly~A,1~B,-1");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).contains("assembly  machine");
    assertThat(run.err()).contains("Row 3");
  }

  @Test
  void aSavedPlanOfOperationsKeepsEveryRow() {
    String table = "Order,Op,Machine,Hours~A,10,Saw,2~B,10,Assembly,1~A,20,Assembly,3";
    assertThat(
            run("solve - --setup 9 --operations Machine --format csv", table).out().lines().skip(1))
        .containsExactly(
            "A,10,Saw,2,1,2,15,", "A,20,Assembly,3,1,2,15,", "B,10,Assembly,1,1,2,15,");
  }

  @Test
  void questionsHoldNoLiveEscape() {
    Run run = run("solve - --setup 1", "Order,Machine,Hours~A,\033[2J,1~B,P2,1");
    run.assertRefused("--where");
    assertThat(run.err()).doesNotContain("\033");
  }
}
