package dev.batchline.search.jobshop;

import dev.batchline.model.jobshop.Previous;
import dev.batchline.search.anneal.SplitMix;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws random edits of a graph. Each begins with a step, a machine for it, and a place there that
 * is mostly near the step's present time. An edit may break limits or routes; pricing finds that.
 */
final class GraphMoves {
  enum EditKind {
    /** A step gets a batch of its own. */
    INSERT,
    /** A step goes to a batch of its family: into it, beside it, or in exchange for a member. */
    JOIN,
    /** Two batches change places. */
    SWAP,
    /** A few neighbouring batches move together. */
    BLOCK,
    /** A batch gives as many steps as fit to another. */
    MERGE,
    /** A stretch of an order's route moves to an earlier or a later time. */
    ROUTE,
    /** An order that costs much goes ahead, into gaps or before other work. */
    EXPEDITE,
    /** An order that costs much trades places with a like one that is ahead of it. */
    EXCHANGE,
    /** Steps go back to where they were in the previous plan. */
    RETURN
  }

  /** The share of moves that begin with a step that holds much up. */
  private static final double CRITICAL_SHARE = 0.4;

  /** The share of moves that keep the step's machine in any case. */
  private static final double STAYING_SHARE = 0.35;

  /** The share of moves that go anywhere between the step's neighbours on its route. */
  private static final double FAR_SHARE = 0.5;

  /** How many batches a step passes, on average. */
  private static final double MEAN_HOPS = 2;

  /** Moves of whole routes seldom succeed, but each does the work of many others. */
  private static final int WEIGHT_OF_ROUTES = 3;

  private static final int FARTHEST_RELATIVE = 32;
  private static final int LONGEST_BLOCK = 16;

  private final Retiming retiming;
  private final BatchGraph graph;
  private final Agenda agenda;
  private final RouteMoves routes;
  private final @Nullable ReturnMoves returns;
  private final Floor floor;
  private final SplitMix random;

  // A batch that ends by `after` may be one that the step waits for, and one that begins from
  // `until` on may wait for the step.
  private long after;
  private long until;

  GraphMoves(Retiming retiming, SplitMix random) {
    this.retiming = retiming;
    graph = retiming.graph;
    agenda = retiming.agenda;
    this.random = random;
    floor = graph.floor;
    routes = new RouteMoves(retiming, random);
    Previous previous = floor.shop.previous();
    returns = previous == null ? null : new ReturnMoves(graph, previous, random);
  }

  /** Returns the kinds that differ from each other in this shop, each as often as it counts. */
  static List<EditKind> kinds(Floor floor) {
    return Arrays.stream(EditKind.values())
        .flatMap(kind -> Collections.nCopies(weight(floor, kind), kind).stream())
        .toList();
  }

  private static int weight(Floor floor, EditKind kind) {
    boolean routes = floor.steps.count > floor.jobs;
    boolean batches = Arrays.stream(floor.clocks).anyMatch(clock -> clock.mostSteps > 1);
    return switch (kind) {
      case MERGE -> batches ? 1 : 0;
      case JOIN -> batches || floor.shop.families().size() > 1 ? 1 : 0;
      case RETURN -> floor.shop.previous() != null ? 1 : 0;
      case ROUTE, EXCHANGE -> routes ? WEIGHT_OF_ROUTES : 0;
      case EXPEDITE -> routes ? WEIGHT_OF_ROUTES : 1;
      default -> 1;
    };
  }

  /** Makes an edit, or part of one if it returns false. */
  boolean propose(EditKind kind) {
    int step =
        retiming.criticalCount > 0 && random.share() < CRITICAL_SHARE
            ? retiming.critical[random.below(retiming.criticalCount)]
            : floor.free[random.below(floor.free.length)];
    return switch (kind) {
      case ROUTE -> routes.shift(step);
      case EXPEDITE -> routes.expedite();
      case EXCHANGE -> routes.exchange();
      case RETURN -> returns != null && returns.propose();
      default -> propose(kind, step);
    };
  }

  private boolean propose(EditKind kind, int step) {
    Node node = graph.batchOf[step];
    int option = anyOption(step);
    findWindow(step);
    Node place = place(step, floor.options.machine[option]);
    return switch (kind) {
      case JOIN -> join(option, relative(place, node));
      case MERGE -> merge(node, relative(place, node));
      case SWAP -> swap(node, place.isFree() && place != node ? place : place.next);
      case BLOCK -> moveBlock(node, random.flip() ? place : besides(relative(place, node), place));
      default -> insert(option, place);
    };
  }

  private int anyOption(int step) {
    int[] usable = floor.usable[step];
    if (usable.length == 1 || random.share() < STAYING_SHARE) {
      return graph.optionOf[step];
    }
    int one = usable[random.below(usable.length)];
    int other = usable[random.below(usable.length)];
    return floor.options.time[other] < floor.options.time[one] ? other : one;
  }

  private void findWindow(int step) {
    after = -1;
    until = Long.MAX_VALUE;
    for (int earlier : floor.before[step]) {
      after = Math.max(after, graph.batchOf[earlier].end);
    }
    for (int later : floor.after[step]) {
      until = Math.min(until, graph.batchOf[later].begin);
    }
  }

  /** Returns the batch on a machine behind which a step might go. */
  private Node place(int step, int machine) {
    Node node = graph.batchOf[step];
    long time = node.begin;
    Previous previous = floor.shop.previous();
    if (random.share() < FAR_SHARE) {
      long ready = Math.min(time, graph.ready(step));
      long last = Math.min(until, graph.heads[machine].previous.end + 1);
      time = ready + (long) (random.share() * (double) ((random.flip() ? time : last) - ready));
    } else if (previous != null && previous.machine()[step] == machine && random.flip()) {
      time = Math.max(after, Math.min(until, previous.start()[step]));
    }
    Node place = agenda.before(machine, time);
    boolean back = random.flip();
    int hops = (int) (MEAN_HOPS * random.exponential());
    for (hops += place == node.previous ? (back ? 1 : 2) : 0; hops > 0; hops--) {
      if (back
          ? (!place.isFree() || place.end <= after)
          : (place.next.isHead || place.next.begin >= until)) {
        break;
      }
      place = back ? place.previous : place.next;
    }
    return place;
  }

  /** Returns a batch of a node's family near a place, or else a head. */
  private Node relative(Node place, Node node) {
    boolean back =
        (place == node.previous || place == node) ? random.flip() : place.begin < node.begin;
    Node other = back ? place : place.next;
    for (int hop = 0; hop < FARTHEST_RELATIVE && other.isFree(); hop++) {
      if (other.end <= after || other.begin >= until) {
        break;
      } else if (other.family == node.family && other != node) {
        return other;
      }
      other = back ? other.previous : other.next;
    }
    return graph.heads[place.clock.machine];
  }

  private Node besides(Node relative, Node otherwise) {
    return relative.isHead ? otherwise : random.flip() ? relative : relative.previous;
  }

  private boolean insert(int option, Node place) {
    Node node = graph.batchOf[floor.options.step[option]];
    if (node.count == 1 && (place == node || place == node.previous)) {
      return false;
    }
    graph.put(option, graph.open(place));
    return true;
  }

  private boolean join(int option, Node other) {
    if (other.isHead) {
      return false;
    } else if (other.clock.mostSteps == 1) {
      return insert(option, besides(other, other));
    }
    Node node = graph.batchOf[floor.options.step[option]];
    if (!other.accepts(option) || random.below(4) == 0) {
      if (!move(other.steps[random.below(other.count)], node)) {
        return false;
      }
    }
    graph.put(option, other);
    return true;
  }

  private boolean move(int step, Node to) {
    int option = floor.optionOn(step, to.clock.machine);
    if (option >= 0) {
      graph.put(option, to);
    }
    return option >= 0;
  }

  /** Moves the first so many steps of a batch. */
  private boolean moveAll(Node from, int count, Node to) {
    for (int left = count; left > 0; left--) {
      if (!move(from.steps[0], to)) {
        return false;
      }
    }
    return true;
  }

  private boolean merge(Node node, Node other) {
    int before = other.count;
    for (int member = node.count - 1; !other.isHead && member >= 0; member--) {
      int option = floor.optionOn(node.steps[member], other.clock.machine);
      if (option >= 0 && other.accepts(option)) {
        graph.put(option, other);
      }
    }
    return other.count > before;
  }

  private boolean swap(Node node, Node other) {
    int own = node.count;
    return other.isFree()
        && other != node
        && moveAll(other, other.count, node)
        && moveAll(node, own, other);
  }

  private boolean moveBlock(Node node, Node place) {
    Node first = node;
    Node last = node;
    int size = 1;
    if (random.flip() && floor.shop.families().size() > 1) {
      for (; size < LONGEST_BLOCK / 2 && isRelative(first.previous, node); size++) {
        first = first.previous;
      }
      for (; size < LONGEST_BLOCK && isRelative(last.next, node); size++) {
        last = last.next;
      }
    } else {
      for (; !last.next.isHead && (size + node.count == 2 || random.below(3) == 0); size++) {
        last = last.next;
      }
    }
    Node own = first.previous;
    while (own != place && own != last) {
      own = own.next;
    }
    if (own == place) {
      return false;
    }
    Node target = place;
    for (Node from = first; size > 0; size--, from = from.next) {
      target = graph.open(target);
      if (!moveAll(from, from.count, target)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isRelative(Node other, Node node) {
    return other.isFree() && other.family == node.family;
  }
}
