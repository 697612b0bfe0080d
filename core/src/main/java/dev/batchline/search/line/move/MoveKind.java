package dev.batchline.search.line.move;

import dev.batchline.search.anneal.MoveSelector;
import dev.batchline.search.line.plan.SearchSpace;
import java.util.Arrays;
import java.util.stream.Stream;

/** The kinds of change. */
public enum MoveKind {
  /** A batch moves. */
  MOVE_BATCH,
  /** Several batches in a row move. */
  MOVE_BLOCK,
  /** A row of batches moves, whose ends and target are chosen for short changeovers. */
  RELINK,
  /** Two batches trade places. */
  SWAP_BATCHES,
  /** Two short rows of batches trade places. */
  SWAP_BLOCKS,
  /** A campaign, which is a row of batches of one family, or one end of it moves. */
  MOVE_CAMPAIGN,
  /** Two campaigns trade places. */
  SWAP_CAMPAIGNS,
  /** Two machines trade all their batches from some time on. */
  SWAP_TAILS,
  /** A batch goes to another machine and keeps its place in the order. */
  REASSIGN_BATCH,
  /** Jobs that keep their place in the order go to another machine. */
  REASSIGN_ROWS,
  /** Two jobs trade places. */
  SWAP_JOBS,
  /** A job joins another batch. */
  JOIN,
  /** A job becomes a batch of its own elsewhere. */
  ALONE,
  /** Two batches are sorted together, and one takes all that fits, which may merge them. */
  REPACK,
  /** A few oven batches that hold jobs of like times are packed anew. */
  REGROUP,
  /** Part of a batch becomes a batch elsewhere. */
  SPLIT,
  /** A batch takes in jobs of other batches that make it neither longer nor later. */
  FILL,
  /** A batch's jobs are shared out among other batches. */
  DISSOLVE,
  /** A cut is added, removed or moved. */
  CUT;

  /** Returns a selector among the kinds that suit a space, for sequences of about so many jobs. */
  public static MoveSelector<MoveKind> selector(SearchSpace space, int positions) {
    // Most tries to relink end at a look at the table, so it gets twice as many.
    Stream<MoveKind> kinds = Stream.concat(Arrays.stream(values()), Stream.of(RELINK));
    return new MoveSelector<>(
        kinds.filter(kind -> kind.suits(space)).toList(), Math.max(1, positions));
  }

  boolean keepsOrder() {
    return this == CUT || this == REASSIGN_ROWS;
  }

  /** Returns whether such a move can ever change a plan of this space. */
  public boolean suits(SearchSpace space) {
    if (space.kept == space.jobs && !keepsOrder()) {
      return false;
    }
    return switch (this) {
      case MOVE_BATCH, MOVE_BLOCK, SWAP_BATCHES -> !space.runsByDueTime;
      case RELINK -> space.hasChangeovers;
      case SWAP_BLOCKS -> space.sequences > 1 || space.hasChangeovers;
      case MOVE_CAMPAIGN, SWAP_CAMPAIGNS -> space.hasChangeovers && space.familiesRepeat;
      case SWAP_TAILS -> space.sequences > 1;
      case REASSIGN_BATCH -> space.sequences < space.machines.length;
      case REASSIGN_ROWS -> space.sequences > 1 && space.kept > 0;
      case FILL, DISSOLVE -> !space.singles && space.isPacking;
      case REGROUP -> space.runsByDueTime && space.isOven;
      case SWAP_JOBS, JOIN, ALONE, REPACK, SPLIT -> !space.singles;
      case CUT -> !space.singles && !space.runsByDueTime;
    };
  }
}
