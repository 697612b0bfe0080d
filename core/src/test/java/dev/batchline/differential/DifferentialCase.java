package dev.batchline.differential;

import dev.batchline.Internals;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Solver;
import dev.batchline.Status;
import dev.batchline.Tradeoff;
import dev.batchline.differential.PlainRecursion.Point;
import dev.batchline.dp.state.Pruning;
import dev.batchline.testing.InsistingOnLayers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** The shop and the question that one seed stands for, put to the product and to the reference. */
final class DifferentialCase {
  private final ShopData shop;
  private final long seed;
  private final boolean isCurve;
  private final Formula first;
  private final Formula second;
  private final int threads;
  private List<Point> expected;

  DifferentialCase(long seed) {
    this.seed = seed;
    SplittableRandom random = new SplittableRandom(seed);
    isCurve = random.nextInt(12) == 0;
    shop = RandomShop.draw(random, isCurve);
    first = Formula.any(random, shop);
    if (isCurve && random.nextInt(4) > 0) {
      second = Formula.ofBatches(random, shop);
    } else {
      second = isCurve || random.nextInt(3) == 0 ? Formula.any(random, shop) : null;
    }
    threads = random.nextInt(8) == 0 ? 2 : 1;
  }

  /** Returns the reference's answer, which is empty if there is no plan. */
  List<Point> expected() {
    if (expected == null) {
      expected = new PlainRecursion(shop, first, second, isCurve).solve();
    }
    return expected;
  }

  /** Describes how the product's answer differs from the reference's, if it does. */
  Optional<String> mismatch() {
    return mismatch(seed % 2 == 0 ? new InsistingOnLayers() : Pruning.ALL);
  }

  Optional<String> mismatch(Pruning pruning) {
    String wanted = (expected().isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL) + " " + expected();
    String found;
    try {
      found = answer(Internals.withPruning(pruning, Solver.builder()).threads(threads).build());
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError("The solver failed on " + this, e);
    }
    return found.equals(wanted)
        ? Optional.empty()
        : Optional.of(this + ": expected " + wanted + ", but found " + found);
  }

  private String answer(Solver solver) {
    Problem problem = shop.toProblem();
    if (isCurve) {
      Tradeoff curve = solver.tradeoff(problem, first.criterion, second.criterion);
      return curve.status() + " " + curve.points().stream().map(DifferentialCase::point).toList();
    }
    Result result =
        second == null
            ? solver.solve(problem, first.criterion)
            : solver.solve(problem, first.criterion, second.criterion);
    return result.status() + " " + result.value().map(value -> point(result)).stream().toList();
  }

  private static Point point(Result result) {
    return new Point(
        result.value().orElseThrow().longValueExact(),
        result.thenValue().orElse(BigDecimal.ZERO).longValueExact());
  }

  @Override
  public String toString() {
    String rest =
        second == null ? "" : (isCurve ? " against " : " then ") + second.criterion.name();
    return "seed %d (%d jobs, %s, %s%s)"
        .formatted(seed, shop.jobs, shop.line, first.criterion.name(), rest);
  }
}
