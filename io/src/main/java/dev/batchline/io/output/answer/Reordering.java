package dev.batchline.io.output.answer;

/**
 * How far a solve was free to change the order of the rows.
 *
 * @param keptFirst how many jobs at the head of the list had to stay in place
 */
public record Reordering(boolean allowed, int keptFirst) {
  public static final Reordering NONE = new Reordering(false, 0);
  public static final Reordering FREE = new Reordering(true, 0);

  public static Reordering of(boolean allowed) {
    return allowed ? FREE : NONE;
  }
}
