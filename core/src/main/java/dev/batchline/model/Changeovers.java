package dev.batchline.model;

import dev.batchline.FamilyChange;
import dev.batchline.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The time and cost of changing a batch machine from one family to another. Immutable.
 *
 * <p>Each family that the user's table names has a row and a column of a matrix. All the others
 * share row and column 0, so that a wildcard costs no memory however many families there are.
 */
public final class Changeovers {
  /** What a machine is set up for if its first batch needs no changeover. */
  public static final int NO_FAMILY = -1;

  /** Stands for any other family. */
  public static final String ANY = "*";

  public static final int MAX_FAMILIES = 2_000;

  public static final Changeovers NONE = new Builder().build(List.of(), 0);

  /** The matrices, each followed by one cell of 0. */
  public final Column times;

  public final Column costs;

  /** Whether any change was given a cost, even of 0. */
  public final boolean hasCosts;

  /** The longest change within one family. */
  public final long longestRepeat;

  private final int[] rowOfFamily;
  private final int rows;
  private final BitSet missing;

  private Changeovers(
      int[] rowOfFamily, int rows, Column times, Column costs, boolean hasCosts, BitSet missing) {
    this.rowOfFamily = rowOfFamily;
    this.rows = rows;
    this.times = times;
    this.costs = costs;
    this.hasCosts = hasCosts;
    this.missing = missing;
    long longest = 0;
    for (int row = 1; row < rows; row++) {
      longest = Math.max(longest, times.values[row * rows + row]);
    }
    longestRepeat = longest;
  }

  public long time(int from, int to) {
    return times.values[cell(from, to)];
  }

  public long cost(int from, int to) {
    return costs.values[cell(from, to)];
  }

  /** Returns whether the table lacks this change. Its time and cost then read as 0. */
  public boolean isMissing(int from, int to) {
    return missing.get(cell(from, to));
  }

  public boolean hasMissingPairs() {
    return !missing.isEmpty();
  }

  private int cell(int from, int to) {
    return rows == 0 || from == NO_FAMILY || (from == to && rowOfFamily[to] == 0)
        ? rows * rows
        : rowOfFamily[from] * rows + rowOfFamily[to];
  }

  Changeovers atScale(int finer) {
    return new Changeovers(rowOfFamily, rows, times.atScale(finer), costs, hasCosts, missing);
  }

  /** Collects a table, pair by pair. */
  public static final class Builder {
    /** The wildcard is number 0. */
    private final Map<String, Integer> numbers = new HashMap<>(Map.of(ANY, 0));

    /** By the two families' numbers, the pair's place in the columns plus 1, or 0. */
    private final List<int[]> places = new ArrayList<>(List.of(new int[1]));

    private final Column.Builder times = new Column.Builder("changeover time");
    private final Column.Builder costs = new Column.Builder("changeover cost");

    public void add(String from, String to, Number time, @Nullable Number cost) {
      String change = "the change from " + from + " to " + to;
      BigDecimal exactTime = Decimals.nonNegative(time, "time", change);
      BigDecimal exactCost = cost == null ? null : Decimals.nonNegative(cost, "cost", change);
      int row = number(from);
      int column = number(to);
      if (place(row, column) >= 0) {
        throw new InputException(
            "The change from " + from + " to " + to + " is listed twice; keep one.");
      }
      if (column >= places.get(row).length) {
        places.set(row, Arrays.copyOf(places.get(row), Math.min(MAX_FAMILIES + 1, 2 * column)));
      }
      costs.padTo(times.count()).add(exactCost);
      times.add(exactTime);
      places.get(row)[column] = times.count();
    }

    private int number(String family) {
      if (!numbers.containsKey(family) && numbers.size() > MAX_FAMILIES) {
        throw new InputException(
            "The family %s passes the limit of %s in a changeover table; group some, or use %s."
                .formatted(family, MAX_FAMILIES, ANY));
      }
      if (numbers.putIfAbsent(family, numbers.size()) == null) {
        places.add(new int[1]);
      }
      return numbers.getOrDefault(family, 0);
    }

    private int place(int from, int to) {
      return to < places.get(from).length ? places.get(from)[to] - 1 : -1;
    }

    /** Returns the pairs so far, in the order in which they came. Later ones do not change it. */
    public List<FamilyChange> listed(Optional<String> machine) {
      String[] names = new String[numbers.size()];
      numbers.forEach((name, number) -> names[number] = name);
      int[] cells = new int[times.count()];
      for (int from = 0; from < names.length; from++) {
        for (int to = 0; to < names.length; to++) {
          if (place(from, to) >= 0) {
            cells[place(from, to)] = from * names.length + to;
          }
        }
      }
      Column time = times.build();
      Column cost = costs.build();
      return new LazyList<>(
          cells.length,
          pair ->
              new FamilyChange(
                  names[cells[pair] / names.length],
                  names[cells[pair] % names.length],
                  time.get(pair),
                  cost.find(pair),
                  machine));
    }

    public boolean isEmpty() {
      return times.count() == 0;
    }

    public int timeScale() {
      return times.scale();
    }

    /** A wildcard would otherwise stand in, silently, for the rows that were meant. */
    private void refuseOtherCase(List<String> families) {
      Map<String, String> unused = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      if (!isEmpty()) {
        Set<String> known = new HashSet<>(families);
        numbers.keySet().stream()
            .filter(name -> !known.contains(name))
            .forEach(name -> unused.put(name, name));
      }
      for (String family : families) {
        if (unused.containsKey(family) && !numbers.containsKey(family)) {
          throw new InputException(
              "The family '%s' is '%s' in the changeovers; spell the two alike."
                  .formatted(family, unused.get(family)));
        }
      }
    }

    public int costScale() {
      return costs.scale();
    }

    /** Returns the table for these families, with its times at this scale. */
    public Changeovers build(List<String> families, int scale) {
      return of(List.of(this), families, scale, costScale());
    }

    /**
     * Returns the place of the first row that covers a change, or -1. Only its own covers a repeat.
     */
    private int find(int from, int to, boolean repeat) {
      int place = repeat && from == 0 ? -1 : place(from, to);
      place = place >= 0 || repeat ? place : place(from, 0);
      place = place >= 0 || repeat ? place : place(0, to);
      return place >= 0 || repeat ? place : place(0, 0);
    }
  }

  /** Returns the table in which each change is taken from the first tier that covers it. */
  public static Changeovers of(
      List<Builder> tiers, List<String> families, int scale, int costScale) {
    List<Builder> given = tiers.stream().filter(tier -> !tier.isEmpty()).toList();
    int[] rowOfFamily = new int[families.size()];
    List<String> nameOfRow = new ArrayList<>(List.of(ANY));
    for (int family = 0; !given.isEmpty() && family < rowOfFamily.length; family++) {
      String name = families.get(family);
      if (given.stream().anyMatch(tier -> tier.numbers.getOrDefault(name, 0) > 0)) {
        rowOfFamily[family] = nameOfRow.size();
        nameOfRow.add(name);
      }
    }
    int rows = given.isEmpty() ? 0 : nameOfRow.size();
    long[] time = new long[rows * rows + 1];
    long[] cost = new long[rows * rows + 1];
    BitSet missing = new BitSet();
    missing.set(0, rows * rows);
    boolean hasCosts = false;
    for (Builder tier : given) {
      tier.refuseOtherCase(families);
      int[] number =
          nameOfRow.stream().mapToInt(name -> tier.numbers.getOrDefault(name, 0)).toArray();
      long[] givenTimes = tier.times.build().atScale(scale).values;
      Column givenCosts = tier.costs.build().atScale(costScale);
      long[] costOrZero = givenCosts.orElse(0).values;
      hasCosts |= givenCosts.present > 0;
      for (int cell = missing.nextSetBit(0); cell >= 0; cell = missing.nextSetBit(cell + 1)) {
        int from = cell / rows;
        int place = tier.find(number[from], number[cell % rows], from > 0 && from == cell % rows);
        if (place >= 0) {
          time[cell] = givenTimes[place];
          cost[cell] = costOrZero[place];
          missing.clear(cell);
        }
      }
    }
    for (int row = 1; row < rows; row++) {
      missing.clear(row * rows + row);
    }
    return new Changeovers(
        rowOfFamily,
        rows,
        new Column("changeover time", time, scale),
        new Column("changeover cost", cost, costScale),
        hasCosts,
        missing);
  }
}
