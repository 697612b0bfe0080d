package dev.batchline.search.anneal;

/**
 * Shares a search's time or iterations among its rounds. Rounds grow longer at first, so there is a
 * good plan early. Then they vary: some problems need many short runs and others one long one, so
 * each length gets the same share of the time. Lengths are in moves of one thread.
 */
public final class RoundLengths {
  public static final long MOVES_AN_ITERATION = 1000;

  private static final int GROWTH = 4;
  private static final int LONGEST_MULTIPLE = GROWTH * GROWTH * GROWTH;

  private final SearchClock clock;
  private final long usual;
  private final long allMoves;
  private long movesLeft;
  private long length;
  private long expected;
  private int grownRounds;
  private long started;
  private double nanosAMove;

  /** Rounds grow from {@code first} moves to {@code usual}. */
  public RoundLengths(SearchClock clock, long iterations, long first, long usual) {
    this.clock = clock;
    this.usual = usual;
    allMoves = Math.min(iterations, Long.MAX_VALUE / MOVES_AN_ITERATION) * MOVES_AN_ITERATION;
    movesLeft = allMoves;
    length = first;
  }

  public boolean areOver() {
    return movesLeft == 0;
  }

  /**
   * Starts a round that ends by {@code until}.
   *
   * @param lastShare how much it may take of all that is left, if that is too little for two
   */
  public RunLength start(long until, long mostMoves, double lastShare) {
    started = clock.now();
    long affordable =
        clock.isTimed && nanosAMove > 0 && until != SearchClock.NEVER
            ? Math.max(1, (long) ((double) (until - started) / nanosAMove))
            : Math.min(movesLeft, mostMoves);
    boolean isLast = affordable < length * (length < usual ? 3 : 2);
    expected = isLast ? (long) Math.ceil(lastShare * (double) affordable) : length;
    return isLast && clock.isTimed
        ? new RunLength(
            Long.MAX_VALUE / 2, started + (long) (lastShare * (double) (until - started)), true, 0)
        : new RunLength(expected, until, false, 1.0 / (double) allMoves);
  }

  /** Returns about how many moves the round that was just started will have. */
  public long expected() {
    return expected;
  }

  /**
   * Ends the round, and returns the moves that it is charged.
   *
   * @param early whether it has reached its aim, and so is paid for only as far as it went
   */
  public long end(long moved, boolean early) {
    long made = Math.max(1, moved);
    nanosAMove = (double) Math.max(1, clock.now() - started) / (double) made;
    long charged = clock.isTimed ? made : early ? Math.min(made, expected) : expected;
    movesLeft -= clock.isTimed ? 0 : charged;
    return charged;
  }

  /** Goes on to the next length. Once grown, every fourth is four times the usual, and so on. */
  public void advance() {
    if (length * GROWTH < usual) {
      length *= GROWTH;
      return;
    }
    grownRounds++;
    int multiple = 1;
    while (multiple < LONGEST_MULTIPLE && grownRounds % (multiple * GROWTH) == 0) {
      multiple *= GROWTH;
    }
    length = usual * multiple;
  }
}
