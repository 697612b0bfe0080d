package dev.batchline.goal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Problem;
import dev.batchline.model.Column;
import dev.batchline.model.Instance;
import dev.batchline.search.line.Searches;
import dev.batchline.testing.Goals;
import dev.batchline.testing.RandomHours;
import dev.batchline.testing.TestCriteria;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FeatureTest {
  /** A feature that no goal is ever found to have would leave every shortcut on. */
  @Test
  void eachFeatureIsFoundInSomeGoalsAndNotInOthers() {
    Random random = new Random(1);
    Set<Feature> present = EnumSet.noneOf(Feature.class);
    Set<Feature> absent = EnumSet.noneOf(Feature.class);
    for (int tried = 0; tried < 2000; tried++) {
      Problem problem = Searches.anyShop(random, 6);
      problem = tried % 8 == 0 ? RandomHours.addedTo(random, problem) : problem;
      Goal given =
          Goals.of(
              problem,
              TestCriteria.any(random, problem),
              random.nextBoolean() ? TestCriteria.any(random, problem) : null,
              random.nextBoolean());
      if (random.nextInt(8) == 0) {
        Instance idle = given.instance();
        Column busy = Column.constant("freeze", idle.time.length, 1, idle.scale);
        given =
            given.with(
                idle.with(idle.shop.restarted(idle.shop.batchMachines(), busy)),
                given.first(),
                given.second());
      }
      Goal goal = random.nextBoolean() ? given : Searches.freeOrder(given, 0);
      for (Feature feature : Feature.values()) {
        (goal.has(feature) ? present : absent).add(feature);
      }
    }
    assertThat(present).containsExactly(Feature.values());
    assertThat(absent).containsExactly(Feature.values());
  }

  @Test
  void eachFeatureHasItsOwnBit() {
    assertThat(Stream.of(Feature.values()).map(Feature::bit)).doesNotHaveDuplicates();
  }
}
