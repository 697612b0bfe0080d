package dev.batchline.search.anneal;

import dev.batchline.search.plan.SearchSpace;
import dev.batchline.search.plan.Slots;
import dev.batchline.search.plan.SplitMix;

/** Writes random changes of order and batching into a plan's trial. For one thread. */
final class Moves {
  /** The kinds of change. The first three keep one job a batch. */
  enum Kind {
    /** Two jobs trade places. */
    SWAP,
    /** A job becomes a batch of its own elsewhere. */
    ALONE,
    /** A few whole batches move. */
    BATCHES,
    /** A job joins another batch. */
    JOIN,
    /** A job moves while the cuts stay, so each batch between passes one job on. */
    RIPPLE,
    /** Two batches trade places. */
    TRADE,
    /** The front or back of a batch, or all of it, moves, and may join another batch. */
    PIECE,
    /** A cut is added, removed or moved. */
    CUT,
    /** Several batches are cut evenly into one more or one fewer. */
    RECUT
  }

  /** How far to look for a job of the same family. */
  private static final int FAMILY_REACH = 24;

  /** The changed positions: whole batches, both before and after the change. */
  int from;

  int to;

  private final SearchSpace space;
  private final SplitMix random;
  private final int[] slots;
  private final int[] trial;
  private final int fixed;
  private final long[] family;
  private int windowFrom;
  private int windowTo;

  Moves(SearchSpace space, WorkingPlan plan, SplitMix random) {
    this.space = space;
    this.random = random;
    slots = plan.slots;
    trial = plan.trial;
    fixed = plan.fixed;
    family = space.instance.traits.family().values;
    windowTo = slots.length;
  }

  /** From now on, changes start from and aim at positions in [first, end). */
  void focus(int first, int end) {
    windowFrom = first;
    windowTo = end;
  }

  /** Tries to write a change that reaches about {@code distance} positions. */
  boolean propose(Kind kind, int distance) {
    boolean keepsOrder = kind == Kind.CUT || kind == Kind.RECUT;
    int least = keepsOrder ? windowFrom : Math.max(windowFrom, fixed);
    if (least >= windowTo) {
      return false;
    }
    int source = least + random.below(windowTo - least);
    int direction = random.flip() ? 1 : -1;
    if (kind == Kind.CUT) {
      return cut(source, direction * distance);
    }
    int target = source + direction * distance;
    if (!space.singles && (!space.innerOrderMatters || random.flip())) {
      int edge = direction > 0 ? Slots.end(slots, source) - 1 : Slots.start(slots, source);
      boolean peels = kind == Kind.ALONE || kind == Kind.PIECE;
      target = edge + direction * (peels ? distance - 1 : distance);
    }
    if (target < least || target >= windowTo) {
      // The ends are worth more than their share of tries: jobs that are given up go there.
      if (random.below(4) > 0) {
        return false;
      }
      target = direction > 0 ? windowTo - 1 : least;
    }
    return switch (kind) {
      case SWAP -> swap(source, sameFamily(source, target, direction));
      case ALONE -> alone(source, target, direction);
      case BATCHES -> batches(source, target);
      case JOIN -> join(source, sameFamily(source, target, direction));
      case RIPPLE -> ripple(source, target);
      case TRADE -> trade(Math.min(source, target), Math.max(source, target));
      case PIECE -> piece(source, target, direction);
      case CUT, RECUT -> recut(Math.min(source, target), Math.max(source, target));
    };
  }

  /** Returns the first position from {@code target} on whose job may share the source's batch. */
  private int sameFamily(int source, int target, int direction) {
    if (!space.hasFamilies || space.singles) {
      return target;
    }
    long wanted = family[Slots.job(slots[source])];
    for (int tried = 0, at = target;
        tried < FAMILY_REACH && at >= fixed && at < slots.length;
        tried++, at += direction) {
      if (family[Slots.job(slots[at])] == wanted) {
        return at;
      }
    }
    return target;
  }

  private void open(int one, int other) {
    from = Slots.start(slots, Math.min(one, other));
    to = Slots.end(slots, Math.max(one, other));
    System.arraycopy(slots, from, trial, from, to - from);
  }

  private boolean swap(int source, int target) {
    open(source, target);
    place(source, slots[target]);
    place(target, slots[source]);
    return source != target;
  }

  /** Puts a slot's job at a position, and leaves the cut there as it is. */
  private void place(int position, int slot) {
    trial[position] = (slot & ~Slots.LAST) | (trial[position] & Slots.LAST);
  }

  private boolean alone(int source, int target, int direction) {
    int edge =
        direction > 0 ? Slots.end(slots, target) - 1 : Math.max(fixed, Slots.start(slots, target));
    carry(source, edge);
    trial[edge] |= Slots.LAST;
    cutBefore(edge);
    return true;
  }

  private boolean join(int source, int target) {
    carry(source, target);
    trial[target] &= ~Slots.LAST;
    if (target > source) {
      trial[target] |= trial[target - 1] & Slots.LAST;
      trial[target - 1] &= ~Slots.LAST;
    }
    return source != target;
  }

  /** Takes a job out of its batch to a position; the cuts around it are the caller's to set. */
  private void carry(int source, int target) {
    open(source, target);
    if (Slots.isLast(slots[source])) {
      cutBefore(source);
    }
    if (target > source) {
      System.arraycopy(trial, source + 1, trial, source, target - source);
    } else {
      System.arraycopy(trial, target, trial, target + 1, source - target);
    }
    trial[target] = slots[source];
  }

  private void cutBefore(int position) {
    if (position > from) {
      trial[position - 1] |= Slots.LAST;
    }
  }

  private boolean ripple(int source, int target) {
    open(source, target);
    int direction = target > source ? 1 : -1;
    for (int position = source; position != target; position += direction) {
      place(position, slots[position + direction]);
    }
    place(target, slots[source]);
    return source != target;
  }

  private boolean batches(int source, int target) {
    int first = Slots.start(slots, source);
    int end = Slots.end(slots, source);
    int more = space.singles ? 1 + random.below(3) : random.below(4) / 3;
    for (; more > 0 && end < slots.length; more--) {
      end = Slots.end(slots, end);
    }
    return target < first
        ? exchange(Slots.start(slots, target), first, first, end)
        : exchange(
            first,
            end,
            end,
            Slots.end(slots, Math.min(slots.length - 1, end + target - source - 1)));
  }

  private boolean trade(int left, int right) {
    return exchange(
        Slots.start(slots, left),
        Slots.end(slots, left),
        Slots.start(slots, right),
        Slots.end(slots, right));
  }

  private boolean piece(int source, int target, int direction) {
    boolean whole = random.flip();
    boolean joins = whole || random.flip();
    int other = joins ? sameFamily(source, target, direction) : target;
    int seam;
    if (direction > 0) {
      int first = whole ? Slots.start(slots, source) : source;
      int end = Slots.end(slots, source);
      if (!exchange(first, end, end, Slots.end(slots, other))) {
        return false;
      }
      seam = to - (end - first);
    } else {
      int first = Slots.start(slots, source);
      int end = whole ? Slots.end(slots, source) : source + 1;
      if (!exchange(Slots.start(slots, other), first, first, end)) {
        return false;
      }
      seam = from + (end - first);
    }
    if (joins) {
      trial[seam - 1] &= ~Slots.LAST;
    }
    return true;
  }

  /** Lets [left, leftEnd) and [right, rightEnd) trade places, with a cut at each of their ends. */
  private boolean exchange(int left, int leftEnd, int right, int rightEnd) {
    if (left < fixed || left >= leftEnd || leftEnd > right || right >= rightEnd) {
      return false;
    }
    open(left, rightEnd - 1);
    int middle = left + rightEnd - right;
    System.arraycopy(slots, right, trial, left, rightEnd - right);
    System.arraycopy(slots, leftEnd, trial, middle, right - leftEnd);
    System.arraycopy(slots, left, trial, middle + right - leftEnd, leftEnd - left);
    cutBefore(left);
    cutBefore(middle);
    cutBefore(rightEnd);
    return true;
  }

  private boolean cut(int source, int shift) {
    int last = Slots.end(slots, source) - 1;
    int choice = random.below(3);
    if (choice == 0) {
      open(source, source);
      trial[source] |= Slots.LAST;
      return source != last;
    }
    if (last + 1 == slots.length) {
      return false;
    }
    open(last, last + 1);
    trial[last] &= ~Slots.LAST;
    if (choice == 1) {
      return true;
    }
    if (last + shift < from || last + shift >= to) {
      return false;
    }
    trial[last + shift] |= Slots.LAST;
    return true;
  }

  private boolean recut(int left, int right) {
    open(left, right);
    int batches = random.flip() ? 1 : -1;
    for (int position = from; position < to; position++) {
      batches += trial[position] & Slots.LAST;
      trial[position] &= ~Slots.LAST;
    }
    if (batches < 1 || batches > to - from) {
      return false;
    }
    long offset = random.below(batches);
    for (long batch = 1; batch <= batches; batch++) {
      trial[from + (int) ((batch * (to - from) + offset) / batches) - 1] |= Slots.LAST;
    }
    return true;
  }
}
