package dev.batchline.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.dp.prune.LastJobRule;
import dev.batchline.dp.prune.NoWaitBound;
import dev.batchline.dp.prune.OvertakeRule;
import dev.batchline.dp.prune.RestartRule;
import dev.batchline.dp.prune.SingleJobsRule;
import dev.batchline.dp.prune.SlopeRule;
import dev.batchline.dp.prune.SpareSetupRule;
import dev.batchline.dp.prune.SplitRule;
import dev.batchline.dp.prune.WholeCampaignsRule;
import dev.batchline.dp.state.Pruning;
import dev.batchline.goal.Scope;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The solver against {@link PlainRecursion}, at sizes where brute force cannot follow. */
class DifferentialTest {
  private static final int SEEDS = Integer.getInteger("differential.seeds", 4000);
  private static final int SEEDS_PER_TEST = 100;

  /** Mutation testing repeats the tests in one JVM, and so finds the reference's answers here. */
  private static final List<DifferentialCase> COMPARISONS =
      IntStream.range(0, SEEDS).mapToObj(DifferentialCase::new).toList();

  static IntStream firstSeeds() {
    return IntStream.iterate(0, seed -> seed < SEEDS, seed -> seed + SEEDS_PER_TEST);
  }

  @ParameterizedTest
  @MethodSource("firstSeeds")
  void answersAreThoseOfThePlainRecursion(int firstSeed) {
    for (int seed = firstSeed; seed < Math.min(SEEDS, firstSeed + SEEDS_PER_TEST); seed++) {
      assertThat(COMPARISONS.get(seed).mismatch()).isEmpty();
    }
  }

  @Test
  void mostShopsAreFeasibleButNotAll() {
    assertThat(COMPARISONS.stream().filter(one -> one.expected().isEmpty()).count())
        .isBetween(1L, SEEDS / 10L);
  }

  @Test
  @DisabledIfSystemProperty(
      named = "differential.seeds",
      matches = ".*",
      disabledReason = "A mutant that only stops a rule from firing changes no answer")
  void everyRuleFires() {
    Set<Scope> fired = ConcurrentHashMap.newKeySet();
    Pruning listening =
        new Pruning(true) {
          @Override
          public void fired(Scope rule) {
            fired.add(rule);
          }
        };
    for (DifferentialCase comparison : COMPARISONS.subList(0, 1000)) {
      assertThat(comparison.mismatch(listening)).isEmpty();
    }
    Map<String, Scope> silent =
        new HashMap<>(
            Map.of(
                "last job", LastJobRule.SCOPE,
                "no wait", NoWaitBound.SCOPE,
                "overtake", OvertakeRule.SCOPE,
                "restart", RestartRule.SCOPE,
                "single jobs", SingleJobsRule.SCOPE,
                "slope", SlopeRule.SCOPE,
                "spare setup", SpareSetupRule.SCOPE,
                "split", SplitRule.SCOPE,
                "whole campaigns", WholeCampaignsRule.SCOPE));
    silent.values().removeAll(fired);
    assertThat(silent.keySet()).isEmpty();
  }
}
