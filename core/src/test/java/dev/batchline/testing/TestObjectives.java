package dev.batchline.testing;

import dev.batchline.Objectives;
import dev.batchline.spi.Aggregation;
import dev.batchline.spi.Figure;
import dev.batchline.spi.Job;
import dev.batchline.spi.Objective;
import dev.batchline.spi.Shape;
import dev.batchline.spi.ShapedObjective;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The built-in objectives, the shapes that none of them has, and some that declare nothing. */
public final class TestObjectives {
  public static final Objectives BUILT_IN = Objectives.load();

  public static final Objective SQUARED_TARDINESS = (job, end) -> job.tardiness(end).pow(2);

  public static final List<Objective> ALL = all();

  private TestObjectives() {}

  public static Objective any(Random random) {
    return ALL.get(random.nextInt(ALL.size()));
  }

  /** Returns the same costs without their shape. */
  public static Objective undeclared(Objective objective) {
    return new Objective() {
      @Override
      public BigDecimal cost(Job job, BigDecimal completion) {
        return objective.cost(job, completion);
      }

      @Override
      public boolean counts(Job job) {
        return objective.counts(job);
      }

      @Override
      public Aggregation aggregation() {
        return objective.aggregation();
      }

      @Override
      public String name() {
        return "undeclared-" + objective.name();
      }
    };
  }

  private static List<Objective> all() {
    List<Objective> all = new ArrayList<>(BUILT_IN.all());
    Shape lateness = Shape.linear(Figure.Standard.WEIGHT, Figure.Standard.DUE);
    Shape late = Shape.step(Figure.Standard.WEIGHT, Figure.Standard.DUE);
    all.add(new ShapedObjective("weighted-lateness", "", Aggregation.SUM, lateness) {});
    all.add(new ShapedObjective("max-weighted-lateness", "", Aggregation.MAX, lateness) {});
    all.add(new ShapedObjective("heaviest-tardy-job", "", Aggregation.MAX, late) {});
    all.add(SQUARED_TARDINESS);
    all.add(undeclared(BUILT_IN.get("weighted-tardy-jobs")));
    all.add(undeclared(BUILT_IN.get("max-lateness")));
    return List.copyOf(all);
  }
}
