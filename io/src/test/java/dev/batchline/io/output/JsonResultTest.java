package dev.batchline.io.output;

import static dev.batchline.io.output.Plans.ALL;
import static dev.batchline.io.output.Plans.COMPLETION;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Solver;
import dev.batchline.WorkingHours;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.output.answer.Aim;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.spi.Objective;
import java.util.List;
import org.junit.jupiter.api.Test;

final class JsonResultTest {
  /** Returns the JSON with single quotes, which are easier to read here. */
  private static String json(Report report) {
    return Plans.print(report, Format.JSON).replace('"', '\'');
  }

  private static Problem.Builder twoEngines() {
    return Problem.builder("body", "chassis", "assembly")
        .setup(1)
        .add(Order.of("E1", 2, 1, 1))
        .add(Order.of("E2", 1, 3, 3));
  }

  @Test
  void theResultIsOneLineWithTheFixedFields() {
    assertThat(json(Plans.solved(Plans.file(twoEngines()))))
        .startsWith(
            "{'formatVersion':1,'file':'orders.csv','status':'optimal',"
                + "'objective':'total-completion','value':12,'bound':12,'gap':0,"
                + "'machines':['body','chassis','assembly'],'carried':[],"
                + "'batches':[{'jobs':['E1'],'start':2,'end':4},{'jobs':['E2'],'start':4,'end':8}],"
                + "'jobs':[{'job':'E1','batch':1,'completion':4},"
                + "{'job':'E2','batch':2,'completion':8}],"
                + "'metrics':{'makespan':8,'total-completion':12,'weighted-completion':12,"
                + "'batch-count':2,'run-time':4,'setup-time':2},")
        .containsPattern("'statistics':\\{'algorithm':'[^']+','solveMillis':[0-9.]+}}\n$")
        .hasLineCount(1);
  }

  @Test
  void numbersAreExactAndPlain() {
    Problem.Builder builder =
        Problem.builder("assembly")
            .setup(0)
            .add(Order.of("tiny", 0.000001).withWeight(0.000001))
            .add(Order.of("huge", 100_000_000_000L).withWeight(0));
    assertThat(json(Plans.solved(Plans.file(builder))))
        .contains("'value':100000000000.000002,", "'weighted-completion':0.000000000001,");
  }

  @Test
  void aGivenPlanHasItsGapAndItsBrokenRules() {
    assertThat(json(Plans.evaluated(Plans.file(Plans.fireEngines()), 2, 3, 1)))
        .contains("'status':'feasible'", "'value':90,'bound':72,'gap':18,'optimum':72")
        .contains(
            "'violations':[]",
            "{'job':'E3','batch':2,'completion':17,'lateness':3,'cause':'waited 3 for body'}")
        .contains("'max-lateness':3", "'total-tardiness':4", "'tardy-jobs':2");
    assertThat(json(Plans.evaluated(Plans.file(Plans.fireEngines()), 1, 1, 1, 2, 1)))
        .contains("'status':'optimal'");
    assertThat(json(Plans.evaluated(Plans.file(Plans.fireEngines().maxBatchSize(2)), 2, 3, 1)))
        .contains("'status':'infeasible'", "'gap':null")
        .contains("'violations':[{'rule':'max-batch-size','job':'E3','actual':3,'allowed':2,");
  }

  @Test
  void aBrokenPlanIsNotOptimalThoughItsValueIs() {
    OrderFile file = Plans.file(Plans.fireEngines().maxBatchSize(1));
    assertThat(json(Plans.evaluated(file, 1, 1, 1, 2, 1)))
        .contains("'status':'infeasible'", "'value':72,'bound':72");
  }

  @Test
  void withoutAPlanTheFieldsAreStillThere() {
    OrderFile file = Plans.file(twoEngines().add(Order.of("E3", 1, 1, 1).withDeadline(2)));
    assertThat(json(Plans.solved(file)))
        .contains("'status':'infeasible'", "'value':null,'bound':null")
        .contains("'obstacle':{'rule':'deadline','job':'E3','actual':10,'allowed':2,")
        .contains("'batches':[],'jobs':[],'metrics':{}");
  }

  @Test
  void theSecondObjectiveIsNamedWithItsValue() {
    OrderFile file = Plans.file(twoEngines());
    Objective then = ALL.get("makespan");
    Result result = Solver.create().solve(file.problem(), COMPLETION, then);
    assertThat(json(Plans.report(file, then, result))).contains("'then':'makespan','thenValue':8");
  }

  @Test
  void aBatchEndsBeforeAPauseAndTheNextStartsAfterIt() {
    assertThat(
            json(
                Plans.solved(
                    Plans.file(
                        Plans.fireEngines()
                            .hours(
                                WorkingHours.every(
                                    168,
                                    List.of(
                                        WorkingHours.Span.of(0, 8), WorkingHours.Span.of(72, 96)))),
                        Plans.fromFriday(Unit.HOURS)))))
        .contains("'unit':'hours'", "'end':8,'startDate':'2027-03-05T12:00:00',")
        .contains("'endDate':'2027-03-05T16:00:00'", "'startDate':'2027-03-08T08:00:00'");
  }

  @Test
  void aFailingObjectiveThatWasNotAskedForCostsOnlyItsMetric() {
    OrderFile file = Plans.file(twoEngines());
    Objective failing =
        (job, completion) -> {
          throw new IllegalStateException("out of order");
        };
    Result result = Solver.create().solve(file.problem(), COMPLETION);
    Report report =
        new PlanReport(
            Answer.solved(file, new Aim(List.of(failing, COMPLETION), COMPLETION), result));
    assertThat(json(report)).contains("'metrics':{'total-completion':12}");
    assertThat(report.warnings()).singleElement().asString().contains("custom", "out of order");
  }

  @Test
  void aComparisonHoldsAResultForEachObjective() {
    Report report = Plans.compared(Plans.file(twoEngines()), "makespan", "total-completion");
    assertThat(json(report))
        .contains("'plans':[{'status':'optimal','objective':'makespan','value':8,")
        .contains("{'status':'optimal','objective':'total-completion','value':12,")
        .contains("'metrics':{'makespan':8,'total-completion':12}");
    assertThat(Plans.print(report, Format.CSV))
        .startsWith("objective,status,batches,makespan,total-completion\n")
        .endsWith("total-completion,optimal,2,8,12\n");
  }

  @Test
  void objectivesAndFailuresHaveTheirLines() {
    assertThat(json(new ObjectivesReport(ALL)))
        .contains("{'name':'total-tardiness','formula':'sum of T','source':'");
    assertThat(json(new FailureReport("a.csv", "It is empty.", 2)))
        .isEqualTo("{'formatVersion':1,'file':'a.csv','error':'It is empty.','exitCode':2}\n");
  }
}
