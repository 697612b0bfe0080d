package dev.batchline.dp.prune;

import dev.batchline.cost.CostFunction;
import dev.batchline.cost.Costs;
import dev.batchline.dp.state.Pass;
import dev.batchline.goal.Feature;
import dev.batchline.goal.Scope;
import dev.batchline.model.Stage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where jobs end in their order and all cost alike, their maximum is the last job's cost. That is a
 * sum of one term, which a label can carry: makespan then needs no search over its value.
 */
public final class LastJobRule {
  public static final Scope SCOPE =
      Scope.LINE_RULES.and(Scope.ANY_COSTS).and(Feature.MAXIMUM_TERMS);

  private LastJobRule() {}

  public static boolean applies(Pass pass) {
    List<Stage> stages = pass.instance.shop.stages();
    CostFunction second = pass.goal.second();
    return pass.fires(
        SCOPE,
        pass.uses(SCOPE)
            && stages.get(stages.size() - 1) != Stage.SIDE_BY_SIDE
            && (uniform(pass.goal.first()) != null || (second != null && uniform(second) != null)));
  }

  /** Returns the same function with one such maximum, if it has any, as a sum. */
  public static CostFunction rewrite(CostFunction function, Pass pass) {
    Costs maximum = uniform(function);
    return maximum == null
        ? function
        : function.replacing(maximum, maximum.ofLastJob(), pass.instance);
  }

  private static @Nullable Costs uniform(CostFunction function) {
    return function.allMaxima().stream().filter(Costs::isUniform).findFirst().orElse(null);
  }
}
