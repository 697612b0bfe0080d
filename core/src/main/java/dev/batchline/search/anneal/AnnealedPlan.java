package dev.batchline.search.anneal;

/** What a kind of shop gives the {@link Annealer}: a plan that can be changed by random moves. */
public interface AnnealedPlan {
  /** Returns what is minimised: the objective, with any penalties. */
  double energy();

  /**
   * Draws a move, and returns the rise in energy that it would cause. That may be infinity once it
   * is sure to be above {@code allowed}, and is NaN if no move was found that keeps the firm rules.
   */
  double propose(double allowed);

  /** Makes the move that was just proposed. A move that is not accepted leaves no trace. */
  void accept();

  /** Returns a count of the effort so far that repeats exactly, such as the jobs timed. */
  long work();

  /** Returns the number of jobs or steps. */
  int size();

  /** Hears what the last move has cost in {@link #work}, and whether it has changed the energy. */
  default void record(long work, boolean changedEnergy) {}
}
