package dev.batchline.cost.plugin;

import dev.batchline.InputException;
import dev.batchline.model.Decimals;
import dev.batchline.model.Instance;
import dev.batchline.spi.Criterion;
import dev.batchline.spi.WeightedSum;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A criterion as a sum of guarded objectives with factors. A plain objective is one term. */
public final class Terms {
  /** One objective with its factor, which is 0 or more. */
  public record Summand(BigDecimal factor, PluginCode objective) {}

  public final String name;
  public final List<Summand> all;

  public Terms(Criterion criterion) {
    if (criterion instanceof WeightedSum sum) {
      name = sum.name();
      all = sum.terms().stream().map(Terms::guarded).toList();
    } else {
      all = List.of(new Summand(BigDecimal.ONE, PluginCode.of(criterion)));
      name = all.get(0).objective().name;
    }
  }

  private static Summand guarded(WeightedSum.Term term) {
    PluginCode objective = PluginCode.of(term.objective());
    return new Summand(Decimals.exact(term.factor(), "factor", objective.name), objective);
  }

  /** Returns why the criterion has no value on this instance, if so. */
  public Optional<String> obstacle(Instance instance) {
    for (Summand term : all) {
      Optional<String> obstacle = term.objective().obstacle(instance);
      if (obstacle.isPresent()) {
        String subject = "The objective " + term.objective().name;
        return obstacle.map(lack -> subject + " " + lack + " or choose another objective.");
      }
    }
    return Optional.empty();
  }

  public void requireApplies(Instance instance) {
    Optional<String> obstacle = obstacle(instance);
    if (obstacle.isPresent()) {
      throw new InputException(obstacle.get());
    }
  }

  /** Returns the first objective whose own code gives its costs, and so could be at fault. */
  public @Nullable PluginCode firstWithOwnCosts() {
    for (Summand term : all) {
      if (term.objective() instanceof Plugin jobs
          ? !jobs.isShapeOnly()
          : ((BatchPlugin) term.objective()).linear == null) {
        return term.objective();
      }
    }
    return null;
  }
}
