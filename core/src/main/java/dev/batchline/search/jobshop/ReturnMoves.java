package dev.batchline.search.jobshop;

import dev.batchline.model.jobshop.Previous;
import dev.batchline.search.anneal.SplitMix;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The edits of {@link GraphMoves} that put steps back beside their previous neighbours. */
final class ReturnMoves {
  private static final int DRAWS = 8;
  private static final int FARTHEST_NEIGHBOUR = 8;
  private static final int MOST_STEPS = 12;
  private static final double ROUTE_SHARE = 0.3;

  /** A step that comes back overloads its machine, so this often a stray there goes home too. */
  private static final double CHAIN_SHARE = 0.6;

  private final BatchGraph graph;
  private final Floor floor;
  private final Previous previous;
  private final SplitMix random;

  /** The previous plan's steps by machine and batch, and each step's rank among them. */
  private final int[] order;

  private final int[] rank;

  ReturnMoves(BatchGraph graph, Previous previous, SplitMix random) {
    this.graph = graph;
    this.previous = previous;
    this.random = random;
    floor = graph.floor;
    rank = new int[floor.steps.count];
    order =
        IntStream.range(0, rank.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(step -> previous.machine()[step])
                    .thenComparingInt(step -> previous.batch()[step]))
            .mapToInt(step -> step)
            .toArray();
    for (int at = 0; at < order.length; at++) {
      rank[order[at]] = at;
    }
  }

  /** Puts a step back, and with it the rest of its route or the strays that it comes to lie by. */
  boolean propose() {
    int step = floor.free[random.below(floor.free.length)];
    for (int draw = 0; draw < DRAWS && !isAstray(step); draw++) {
      step = floor.free[random.below(floor.free.length)];
    }
    if (!putBack(step)) {
      return false;
    }
    boolean alongRoute = random.share() < ROUTE_SHARE;
    int direction = random.flip() ? 1 : -1;
    for (int count = 1;
        count < MOST_STEPS && (alongRoute || random.share() < CHAIN_SHARE);
        count++) {
      step = alongRoute ? nextOnRoute(step, direction) : strayBeside(graph.batchOf[step]);
      if (step < 0 || !putBack(step)) {
        break;
      }
    }
    return true;
  }

  private int nextOnRoute(int step, int direction) {
    int[] next = direction > 0 ? floor.after[step] : floor.before[step];
    int other = next.length == 0 ? -1 : next[random.below(next.length)];
    return other >= 0 && !floor.isFixed[other] && isAstray(other) ? other : -1;
  }

  /** Returns a step near a batch that has come from another machine, or -1. */
  private int strayBeside(Node node) {
    Node earlier = node;
    Node later = node;
    boolean back = random.flip();
    for (int hop = 0; hop < 4; hop++, back = !back) {
      earlier = back ? earlier.previous : earlier;
      later = back ? later : later.next;
      Node other = back ? earlier : later;
      int step = other.isFree() && other.count > 0 ? other.steps[random.below(other.count)] : -1;
      if (step >= 0 && previous.machine()[step] >= 0 && !isHome(step)) {
        return step;
      }
    }
    return -1;
  }

  private boolean isHome(int step) {
    return graph.batchOf[step].clock.machine == previous.machine()[step];
  }

  /** Returns whether an old step has left its machine, or is out of turn with a neighbour. */
  private boolean isAstray(int step) {
    Node node = graph.batchOf[step];
    return previous.machine()[step] >= 0
        && (!isHome(step) || turn(node.previous, step) > 0 || turn(node.next, step) < 0);
  }

  /** Returns by how many batches a node's step was behind another, if both were on its machine. */
  private int turn(Node node, int step) {
    return node.count == 0 || !isHome(node.steps[0])
        ? 0
        : previous.batch()[node.steps[0]] - previous.batch()[step];
  }

  /** Puts a step beside the nearest of its old neighbours, on one side, that is still there. */
  private boolean putBack(int step) {
    int machine = previous.machine()[step];
    int option = floor.optionOn(step, machine);
    int side = random.flip() ? 1 : -1;
    for (int hop = 1; option >= 0 && hop <= FARTHEST_NEIGHBOUR; hop++) {
      int at = rank[step] + side * hop;
      if (at < 0 || at == order.length || previous.machine()[order[at]] != machine) {
        return false;
      } else if (isHome(order[at])) {
        return putBeside(option, order[at], side > 0);
      }
    }
    return false;
  }

  private boolean putBeside(int option, int neighbour, boolean ahead) {
    int step = floor.options.step[option];
    Node own = graph.batchOf[step];
    Node node = graph.batchOf[neighbour];
    Node place = ahead ? node.previous : node;
    boolean joins =
        previous.batch()[neighbour] == previous.batch()[step]
            && node.isFree()
            && node.accepts(option);
    if (joins ? node == own : (place.next.fixed != null || place == own || place.next == own)) {
      return false;
    }
    graph.put(option, joins ? node : graph.open(place));
    return true;
  }
}
