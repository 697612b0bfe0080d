package dev.batchline.dp.relax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RisingBoundTest {
  private static final int JOBS = 1_000;

  @Test
  void aRoundThatMostlyWentThroughTheJobsIsFollowedByAMuchFinerOne() {
    assertThat(RisingBound.nextLength(100, JOBS, 30L * JOBS, 100, 400)).isBetween(33, 40);
  }

  @Test
  void aRoundThatMostlyTookStepsIsFollowedByOneThatFitsInTheTimeLeft() {
    int next = RisingBound.nextLength(100, JOBS, 100_000L * JOBS, 100, 400);
    assertThat(100 * Math.pow(100.0 / next, 2)).isBetween(200.0, 400.0);
  }

  @Test
  void withLittleTimeLeftTheNextRoundIsStillWorthHaving() {
    assertThat(RisingBound.nextLength(100, JOBS, 100_000L * JOBS, 100, 0)).isEqualTo(70);
  }

  @Test
  void singleJobsAreTheLastRound() {
    assertThat(RisingBound.nextLength(2, JOBS, JOBS, 0, Long.MAX_VALUE)).isEqualTo(1);
    assertThat(RisingBound.nextLength(1, JOBS, JOBS, 0, Long.MAX_VALUE)).isZero();
  }
}
