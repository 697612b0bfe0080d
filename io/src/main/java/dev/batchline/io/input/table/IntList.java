package dev.batchline.io.input.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A growing list of ints. */
public final class IntList {
  private int[] values = new int[16];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  public int get(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  public int size() {
    return size;
  }

  /** Replaces the values. */
  public void setAll(int[] others) {
    values = Arrays.copyOf(others, others.length + 2);
    size = others.length;
  }

  /** Returns a list of the values at these places. */
  public IntList select(int[] places) {
    IntList chosen = new IntList();
    chosen.setAll(Arrays.stream(places).map(this::get).toArray());
    return chosen;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  /** Returns the values by their keys, both in the order in which they come. */
  public static <K> Map<K, int[]> group(IntStream values, IntFunction<K> key) {
    Map<K, IntList> lists = new LinkedHashMap<>();
    values.forEach(
        value -> lists.computeIfAbsent(key.apply(value), own -> new IntList()).add(value));
    Map<K, int[]> groups = new LinkedHashMap<>();
    lists.forEach((own, list) -> groups.put(own, list.toArray()));
    return groups;
  }
}
