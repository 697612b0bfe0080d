package dev.batchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.Tree;
import dev.batchline.io.failure.Exit;
import org.junit.jupiter.api.Test;

final class CutsAndCriteriaTest {
  private static final String ORDERS = "job,assembly/ Ab,1/ aB,2/ C,3";

  @Test
  void aCutIsForcedOrForbiddenBeforeItsJob() {
    assertThat(
            Shop.makespan("--setup 5 --force-cut aB --force-cut c", ORDERS)
                .json()
                .each("jobs", "batch"))
        .containsExactly("1", "2", "3");
    Run run = Run.of("solve - --format json --setup 0 --forbid-cut C", Shop.lines(ORDERS));
    assertThat(run.json().each("jobs", "batch")).containsExactly("1", "2", "2");
    assertThat(
            Run.of("evaluate - --setup 0 --forbid-cut C --batches 2,1", Shop.lines(ORDERS)).code())
        .isEqualTo(Exit.INFEASIBLE);
  }

  @Test
  void aCutNamesExactlyOneJob() {
    Shop.makespan("--setup 1 --force-cut D", ORDERS).assertRefused("--force-cut 'D' names no job");
    Shop.makespan("--setup 1 --forbid-cut ab", ORDERS)
        .assertRefused("'Ab' in row 2 or 'aB' in row 3");
    Shop.makespan("--setup 1 --forbid-cut C --force-cut C", ORDERS).assertRefused("both name 'C'");
  }

  @Test
  void aMaxTimeLimitsItsBatch() {
    String orders = "job,assembly (min),Max Time (h)/ A,20,0.5/ B,20,";
    assertThat(Shop.makespan("--setup 5 --unit minutes", orders).json().text("value"))
        .isEqualTo("50");
    Shop.makespan("--setup 5 --components assembly", orders).assertRefused("max-time=Max Time");
    assertThat(
            Shop.makespan("--setup 5 --components assembly --carry-rest", orders)
                .json()
                .text("value"))
        .isEqualTo("45");
  }

  @Test
  void aSumAsksForWhatItsTermsNeed() {
    Run.of("solve - --setup 1 --objective 'tardy-jobs + batch-count'", Shop.lines(ORDERS))
        .assertRefused("tardy-jobs needs due dates");
    Run run =
        Run.of(
            "compare - --format json --setup 1 --objective 'run-time,makespan + 2*batch-count'",
            Shop.lines(ORDERS));
    assertThat(run.json().each("plans", "value")).containsExactly("6", "9");
  }

  /** One batch ends at 6. Two end at 3 and 6, and three at 1, 3 and 6. */
  @Test
  void aTradeoffIsAgainstTheBatchCountByDefault() {
    Tree curve = Run.of("tradeoff - --format json --setup 0", Shop.lines(ORDERS)).json();
    assertThat(curve.each("points", "againstValue")).containsExactly("1", "2", "3");
    assertThat(curve.each("points", "value")).containsExactly("18", "12", "10");
    Run.of("tradeoff - --setup 0 --objective batch-count").assertRefused("both batch-count");
    assertThat(Shop.makespan("--setup 0 --against run-time", ORDERS).err())
        .contains("--against has no effect");
  }
}
