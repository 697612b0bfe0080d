package dev.batchline.io.output;

import static dev.batchline.io.output.Plans.COMPLETION;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Solver;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.output.answer.Times;
import dev.batchline.io.output.format.Terminal;
import dev.batchline.io.output.format.Words;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

final class TerminalSummaryTest {
  private static String table(Report report) {
    return Plans.print(report, Format.TABLE);
  }

  @Test
  void aGivenPlanIsMeasuredAgainstTheOptimum() {
    assertThat(table(Plans.evaluated(Plans.file(Plans.fireEngines()), 2, 3, 1)))
        .startsWith(
            """
            Feasible: total-completion = 90

              Optimum                  72  this plan is worse by 18 (25%)
              No batching              72  this plan is worse by 18 (25%)
              Best fixed size (1 job)  72  this plan is worse by 18 (25%)

            orders.csv: 6 jobs in 3 batches; assembly line (body, chassis, assembly)
            The optimum is for this order of rows; --resequence searches other orders too

            Batch  Start  End  Count  Jobs
                1      4    9      2  E1, E2
                2     11   17      3  E3, E4, E5
                3     17   21      1  E6

            2 of 6 jobs are late:

            Job  Batch  Due  Done  Late by  Main cause
            E3       2   14    17        3  waited 3 for body
            E1       1    8     9        1  waited 2 for the rest of its batch on assembly
            """)
        .containsPattern("total-tardiness +4\n");
  }

  /** Five unit jobs, setup 2. Alone: 3+6+9+12+15 = 45. Sizes 3,2: 3*5 + 2*9 = 33 = sizes 4,1. */
  @Test
  void theGainIsOverNoBatchingAndTheBestFixedSize() {
    Problem.Builder builder = Problem.builder("assembly").setup(2);
    for (int job = 0; job < 5; job++) {
      builder.add(Order.of("J" + job, 1));
    }
    assertThat(table(Plans.solved(Plans.file(builder))))
        .startsWith("Optimal: total-completion = 33\n")
        .containsPattern("No batching +45  this plan saves 12 \\(26.7%\\)")
        .containsPattern("Best fixed size \\(3 jobs\\) +33  the same as this plan")
        .doesNotContain("late");
    assertThat(table(Plans.solved(Plans.file(builder.minBatchSize(2).maxBatchSize(4)))))
        .containsPattern("No batching +-  breaks a rule");
  }

  @Test
  void aSearchOverSizesThatWasCutShortSaysSo() {
    String text = table(Plans.inBatchesOf(Plans.file(Plans.random(Line.ASSEMBLY, 20_000, 1)), 4));
    assertThat(text).containsPattern("Best of \\d+ fixed sizes tried");
    assertThat(text.lines().count()).isLessThan(70);
    assertThat(text).contains("J19997, J19998, J19999, J20000", "This is abridged", "--format csv");
  }

  @Test
  void infeasibilityNamesTheJobAndTheFigureAsDates() {
    Problem.Builder builder =
        Problem.builder("assembly").setup(1).add(Order.of("J7", 9).withDeadline(8));
    assertThat(table(Plans.solved(Plans.file(builder, Plans.fromFriday(Unit.HOURS)))))
        .startsWith(
            "Infeasible: no plan keeps every rule\nJ7 cannot finish before Fri 2027-03-05 18:00;"
                + " its deadline is Fri 2027-03-05 16:00.\n");
  }

  @Test
  void whereWorkFollowsTheBatchMachineTheTableSaysWhenAllIsDone() {
    Problem.Builder builder =
        Problem.builder(Line.DISASSEMBLY, List.of("disassembly", "motor"))
            .setup(1)
            .add(Order.of("A", 2, 5))
            .add(Order.of("B", 3, 0));
    assertThat(table(Plans.evaluated(Plans.file(builder), 2)))
        .containsPattern("Batch +Start +End +All done +Count +Jobs\n +1 +0 +6 +11 +2 +A, B\n");
  }

  /** B first ends at 1 and 10; the given order at 9 and 10. */
  @Test
  void aNewOrderIsMeasuredAgainstTheGivenOne() {
    Problem.Builder builder =
        Problem.builder("assembly").setup(0).add(Order.of("A", 9)).add(Order.of("B", 1));
    assertThat(table(Plans.resequenced(Plans.file(builder))))
        .startsWith("Optimal: total-completion = 11\n")
        .containsPattern("Given order, batched +19  this plan saves 8 \\(42.1%\\)");
    builder.add(Order.of("C", 5).withDeadline(4));
    assertThat(table(Plans.resequenced(Plans.file(builder))))
        .startsWith("Infeasible: no plan keeps every rule, even in another order\nIn any order, C");
  }

  @Test
  void brokenRulesAreListed() {
    assertThat(table(Plans.evaluated(Plans.file(Plans.fireEngines().maxBatchSize(2)), 3, 3)))
        .startsWith("Infeasible: this plan breaks the rules in 2 places")
        .contains("  - Batch 2, from E4, holds 3 jobs; the maximum batch size is 2\n");
  }

  @Test
  void aSolveThatWasStoppedDoesNotPassForOptimal() {
    OrderFile file = Plans.file(Plans.random(Line.FLOW, 3_000, 1));
    Result result =
        Solver.builder().timeLimit(Duration.ZERO).build().solve(file.problem(), COMPLETION);
    Report report = Plans.report(file, null, result);
    assertThat(table(report)).contains("The time limit was reached").doesNotContain("Optimal");
    Plans.print(report, Format.CSV);
    assertThat(report.warnings()).singleElement().asString().contains("time limit");
  }

  @Test
  void objectivesThatAgreeShareAColumn() {
    OrderFile file = Plans.file(Plans.fireEngines());
    assertThat(table(Plans.compared(file, "total-completion", "weighted-completion")))
        .startsWith("2 objectives lead to 1 plan\n")
        .containsPattern("weighted-completion +A +72\\*\n");
  }

  @Test
  void noNameActsOnTheTerminal() {
    Report report = Plans.solved(Plans.file(Plans.awkwardNames()));
    for (Format format : Format.values()) {
      assertThat(Plans.print(report, format, true))
          .contains("<b>x</b>")
          .doesNotContainPattern("[\\x00-\\x09\\x0b-\\x1f\\x80-\\x9f\\u202e]");
    }
    assertThat(Terminal.safe("a\033[2J\n😀")).isEqualTo("a\\u001b[2J\\n😀");
  }

  @Test
  void oneHourIsSingular() {
    Times times = new Times(Plans.file(Plans.fireEngines(), Plans.fromFriday(Unit.HOURS)));
    assertThat(times.duration(new BigDecimal("1.0"))).isEqualTo("1 hour");
    assertThat(times.duration(new BigDecimal("1.5"))).isEqualTo("1.5 hours");
  }

  @Test
  void wideCharactersTakeTwoCells() {
    assertThat(Terminal.width("機械 e\u0301")).isEqualTo(6);
  }

  @Test
  void aShareIsNeverRoundedToNothingOrToAll() {
    BigDecimal million = BigDecimal.valueOf(1_000_000);
    assertThat(Words.share(BigDecimal.ONE, million)).isEqualTo("1 (<0.1%)");
    assertThat(Words.share(BigDecimal.valueOf(999_999), million)).isEqualTo("999999 (>99.9%)");
    assertThat(Words.share(BigDecimal.ONE, BigDecimal.ZERO)).isEqualTo("1");
  }
}
