package dev.batchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A job shop's files as they come. A tilde in a table stands for a line end, and a caret for a bar.
 */
final class JobShopFilesTest {
  @TempDir Path folder;

  /** In the options, TABLE stands for a file that holds {@code table}. */
  private String options(String options, String table) throws IOException {
    Path file = Files.writeString(folder.resolve("table.csv"), text(table == null ? "" : table));
    return " --objective makespan --resequence --iterations 3000 --format json "
        + options.replace("TABLE", file.toString());
  }

  private static String text(String table) {
    return table.replace('~', '\n').replace('^', '|');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          job,step,machine,time~A,20,Mill,2~A,10,Saw,1~B,0010,mill,1 | --seed 1 | | 3
          job,task,machine,time~A,1,X,5~A,1,X,2~A,2,Y,1 | --seed 1 | | 3
          Order,Saw,Mill,Drill~A,1,,2~B,0,4,1 | --line job-shop | | 5
          Order,Qty,Saw (min/pc),Mill (min/pc)~A,10,1,2 | --line job-shop --lot-size 5 | | 25
          Order,Hours~A,3~B,3 | --line job-shop --machines 2 | | 3
          Order,Machine,Hours~A,M1,3~A,M2,2 | --line job-shop --column step=Order | | 2
          Order,Machine,Hours~A,M1,3~A,M2,2 | --line job-shop --operations Machine | | 5
          Order,Operation,Machine,Hours~A,Wash,W,1~A,Bake,O,2~A,Wash,W,1 | --line job-shop | | 4
          job,step,machine,time,follows,status~A,1,X,9,,Done~A,2,Y,2,-,~A,3,X,1,1^2, | --seed 1 | | 3
          job,lot,step,machine,time,status~A,1,1,X,9,Done~A,1,2,Y,2,~A,2,1,X,1,~A,2,2,Y,2, | --seed 1 | | 4
          job,step,machine,time,needs,status~A,1,X,9,,Done~B,1,X,1,A,~B,2,Y,1,, | --seed 1 | | 2
          Order,Product,Qty~A,K,10 | --routings TABLE | Product,Op,Machine,Time (min/pc),Time per load (min)~K,1,Saw,2,~K,2,Oven,,30 | 50
          job,step,machine,Time (min/pc),Qty,size~A,1,Saw,1,10,25~A,2,Oven,30,,25 | --split --machines TABLE | machine,batching,capacity~Oven,parallel,10 | 92
          job,step,machine,time~A,1,Mills,4~B,1,Mills,4~B,2,Saw,1 | --machines TABLE | Machine,Work Center~M1,Mills~M2,Mills | 5
          job,Time (h)~A,6 | --line job-shop --start 2027-03-05 --hours 'Fri 08:00-12:00' --machines TABLE | machine,hours~M,2027-03-06 08:00-12:00 | 34
          """)
  void theMakespanOfThePlanAndOfItsSavedForms(
      String orders, String options, String table, String value) throws IOException {
    String line = options(options, table);
    assertThat(
            Run.of("solve - -o %1$s/p.csv -o %1$s/p.xlsx".formatted(folder) + line, text(orders))
                .json()
                .text("value"))
        .isEqualTo(value);
    for (String again : List.of("evaluate %s/p.csv", "evaluate %s/p.xlsx", "solve %s/p.csv")) {
      assertThat(Run.of(again.formatted(folder) + line).json().text("value"))
          .as(again)
          .isEqualTo(value);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Order,Saw,Mill~A,1,~B,2,3 | --line flow --setup 0 | | --line job-shop | 5
          Order,Op,Machine,Hours~A,1,Saw,1~A,2,Mill,1~B,2,Mill,1 | --line flow --setup 0 --operations Machine | | skips a machine | 2
          Order,Op,Machine,Hours~A,1,Saw,1~A,2,Mill,2~A,3,Saw,1 | --setup 0 --operations Machine --line flow | | job shop | 4
          Order,Machine,Hours~A,M1,3~A,M2,2 | --setup 0 | | step=Order | 5
          Order,Qty,Time (min/pc)~A,10,1 | --setup 1 --lot-size 4 | | Only a job shop has lots | 13
          job,step,machine,time,Recipe~A,1,Oven,8,X~B,1,Oven,8,Y | --line job-shop --machines TABLE | machine,batching~Oven,parallel | family=Recipe | 16
          Order,Hours,wait~A,3,2 | --setup 0 | | only a job shop | 5
          Order,Hours,Family~A,3,X~B,1,Y | --machines 1 --changeovers TABLE | from,to,time,machine~*,*,2,1 | their own changeovers | 6
          job,step,machine,time,size~A,1,Oven,8,25~A,2,Saw,1, | --machines TABLE | machine,batching,capacity~Oven,parallel,10 | --split | 25
          """)
  void aQuestionOffersWhatALineLacks(
      String orders, String options, String table, String words, String value) throws IOException {
    Run run = Run.of("solve -" + options(options, table), text(orders));
    run.assertRefused(words);
    assertThat(run.pasted(text(orders)).json().text("value")).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          job,step,machine,time,follows~A,1,X,1,2~A,2,X,1,1 | --seed 1 | | Row
          job,step,machine,time,follows~A,1,X,1,~A,2,X,1,7 | --seed 1 | | Row 3
          job,step,machine,time,needs~A,1,X,1,B~A,2,X,1,~B,1,X,1,A | --seed 1 | | Row
          job,step,machine,time~A,1,X,1~A,2,,1 | --seed 1 | | Row 3, column 'machine': the step has no machine
          job,step,machine,time~A,1,Furnase,1~A,2,X,2 | --machines TABLE | machine~Furnace | Row 2, column 'machine': 'Furnase' is not among
          job,step,machine,time~A,1,X,1~A,2,X,2 | --downtime TABLE | from,to,machine~1,2,Z | Row 2, column 'machine': 'Z' is no
          job,step,machine,time~A,1,X,1~A,2,X,2 | --machines TABLE | machine,batching~X,oven | give one of
          job,notes~A,x~B,y | --line flow --setup 1 | | no column of times among 'job', 'notes'; name the machines
          job,step,machine,time~A,1,X,1~A,2,X,2 | --min-batch-size 2 | | no --min-batch-size
          job,step,machine,time~A,1,X,1~A,2,X,2 | --batching parallel | | 'batching' column
          Order,Product~A,K~B,Q | --routings TABLE | Product,Op,Machine,Time~K,1,X,2 | Row 3, column 'Product': 'Q' has no routing
          Order,Product~A,K | --routings TABLE | Product,Op,Machine,Time~K,1,X,2~K,2,X,-2 | table.csv: Row 3, column 'Time'
          """)
  void aFaultNamesItsRow(String orders, String options, String table, String words)
      throws IOException {
    Run.of("solve -" + options(options, table), text(orders)).assertRefused(words);
  }

  @Test
  void aWorkbookHoldsAllTheTables() throws IOException {
    String options = " --start '2027-03-01 06:00' --split --iterations 0 --format json";
    Path book = Path.of("../examples/heat-treatment-shop.xlsx");
    Path plan = folder.resolve("plan.xlsx");
    Tree json = Run.of("solve " + book + " -o " + plan + options).json();
    assertThat(Run.of("evaluate " + plan + options).json().text("value"))
        .isEqualTo(json.text("value"));
    assertThat(json.each("jobs", "job")).hasSize(60);
    assertThat(json.each("steps", "machine"))
        .contains("Furnace 1", "Furnace 2")
        .doesNotContain("Furnaces");
    assertThat(Run.of("solve -" + options, Files.readAllBytes(book)).json().text("value"))
        .isEqualTo(json.text("value"));
  }
}
