package dev.batchline.differential;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * The long form of {@link DifferentialTest}, on all cores. The script core/differential runs it.
 */
public final class LongDifferential {
  private static final int COMPARISONS_PER_LINE = 10_000;

  private final long start = System.nanoTime();
  private final AtomicLong taken = new AtomicLong();
  private final long count;
  private final long firstSeed;
  private long done;
  private long infeasible;
  private long mismatches;

  private LongDifferential(long count, long firstSeed) {
    this.count = count;
    this.firstSeed = firstSeed;
  }

  /** Takes a count and a first seed, and exits with 1 after any mismatch. */
  public static void main(String[] args) {
    if (args.length != 2 || !args[0].matches("[1-9]\\d{0,17}") || !args[1].matches("\\d{1,18}")) {
      System.err.println("Give a count and a first seed, as in: core/differential 1000000 0");
      System.exit(2);
    }
    LongDifferential run = new LongDifferential(Long.parseLong(args[0]), Long.parseLong(args[1]));
    IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .forEach(core -> run.compare());
    System.exit(run.mismatches == 0 ? 0 : 1);
  }

  private void compare() {
    for (long next = taken.getAndIncrement(); next < count; next = taken.getAndIncrement()) {
      DifferentialCase comparison = new DifferentialCase(firstSeed + next);
      Optional<String> mismatch;
      try {
        mismatch = comparison.mismatch();
      } catch (AssertionError e) {
        e.printStackTrace();
        mismatch = Optional.of(comparison + ": " + e.getCause());
      }
      report(comparison, mismatch);
    }
  }

  private synchronized void report(DifferentialCase comparison, Optional<String> mismatch) {
    infeasible += comparison.expected().isEmpty() ? 1 : 0;
    if (mismatch.isPresent()) {
      mismatches++;
      System.out.println("MISMATCH at " + mismatch.get());
    }
    if (++done % COMPARISONS_PER_LINE == 0 || done == count) {
      System.out.printf(
          "%d of %d compared in %d s: %d infeasible, %d mismatches%n",
          done, count, (System.nanoTime() - start) / 1_000_000_000, infeasible, mismatches);
    }
  }
}
