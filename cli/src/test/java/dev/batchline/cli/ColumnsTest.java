package dev.batchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which column means what. A slash in a table stands for a line end. */
final class ColumnsTest {
  private static Run solve(String options, String table) {
    return Run.of("solve - --setup 1 --format json " + options, table.replace('/', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          job,assembly,saw,dye,customer/A,1,2,3,Acme | --line assembly       | saw dye assembly
          job,saw,qty,assembly/A,1,2,3               | --ignore qty          | saw assembly
          job,saw,qty,price,assembly/A,1,2,3,4       | --components qty,saw  | qty saw assembly
          job,assembly,price,priority/A,1,5,2        | --line assembly       | assembly
          job,assembly,Weight (kg),bin/A,1,5,007     | --line assembly       | assembly
          job,part,part2,assembly/A,1200,3400,900/B,2500,1800,700 | --line assembly | part part2 assembly
          job,material,saw,assembly/A,40017,3,4/B,52100,2,2 | --line assembly | saw assembly
          job,saw/A,1                                | --line assembly       | saw
          job,saw,oven/A,1,2                         | --column assembly=oven | saw oven
          job,saw,assembly,batch/A,1,2,3             | --line assembly       | saw assembly
          job,saw,disassembly/A,1,2                  | --line disassembly    | disassembly saw
          job,assembly,saw/A,1,2                     | --line flow           | assembly saw
          assembly,unique,common/1,2,3               | --line fabrication    | common unique assembly
          """)
  void theMachines(String table, String options, String machines) {
    Run run = solve(options, table);
    assertThat(run.json().texts("machines")).isEqualTo(Run.words(machines));
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          job,saw,assembly/A,,2/B,,1/C,1,1    | Row 2, column 'saw' is empty and counts as 0, as do 1 more
          Zettel,assembly/4711,2/4712,1       | its numbers look like codes
          job,assembly,family/A,1,red/B,1,    | jobs with no family are batched only with each other
          job,assembly,setup/A,1,5            | --setup has no effect
          job,assembly/A1,1/A2,2/Total,3      | Row 4 holds totals and is left out
          job,assembly/A1,5/A2,2/Total,3      | 'Total', is taken as a job
          """)
  void aDoubtfulReadingIsNeverSilent(String table, String warning) {
    Run run = solve("", table);
    assertThat(run.code()).isZero();
    assertThat(run.err()).startsWith("warning: ").contains(warning).hasLineCount(1);
  }

  @Test
  void emptyCellsTakeTheirDefaults() {
    Run run = solve("", "assembly,due,deadline,release,weight,setup/2,,,,,/3,9,20,10,2,4");
    assertThat(run.json().each("jobs", "completion")).containsExactly("3", "17");
    assertThat(run.json().get("metrics").text("weighted-completion")).isEqualTo("37");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void anyHeadingCanBeTheDueDate() {
    Tree json = solve("--column due='Ship by'", "job,assembly,Ship by/A,1,-3").json();
    assertThat(json.each("jobs", "lateness")).containsExactly("5");
  }

  @Test
  void jobsAreNamedByALeadingTextColumnOrElseCounted() {
    assertThat(solve("", "Teil,assembly/x,1/y,1").json().each("jobs", "job"))
        .containsExactly("x", "y");
    assertThat(solve("", "assembly/1/1").json().each("jobs", "job")).containsExactly("J1", "J2");
  }

  @Test
  void otherColumnsAreCarriedAsTyped() {
    String orders = "job,assembly,customer,sku\nA,1,\"Acme, Inc\",007\n";
    assertThat(Run.of("solve - --setup 1 --ignore sku --format csv", orders).out())
        .endsWith("\nA,1,\"Acme, Inc\",007,1,0,2,\n");
  }
}
