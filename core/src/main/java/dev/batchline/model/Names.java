package dev.batchline.model;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Optional;
import java.util.RandomAccess;

/** The jobs' names in one text, which spares the garbage collector a million small objects. */
public final class Names extends AbstractList<String> implements RandomAccess {
  private final String text;
  private final int[] bounds;

  private Names(String text, int[] bounds) {
    this.text = text;
    this.bounds = bounds;
  }

  @Override
  public String get(int job) {
    return text.substring(bounds[job], bounds[job + 1]);
  }

  @Override
  public int size() {
    return bounds.length - 1;
  }

  /** Returns the first name that was there before, if any. */
  public Optional<String> firstRepeat() {
    // Names are made only where their hashes meet: a set of them all would be large.
    int[] slots = new int[Integer.highestOneBit(size()) * 4];
    int[] hashes = new int[size()];
    for (int job = 0; job < size(); job++) {
      for (int at = bounds[job]; at < bounds[job + 1]; at++) {
        hashes[job] = (hashes[job] + text.charAt(at)) * 0x9E3779B1;
      }
      int slot = hashes[job] >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
      for (; slots[slot] > 0; slot = (slot + 1) % slots.length) {
        if (hashes[slots[slot] - 1] == hashes[job] && get(slots[slot] - 1).equals(get(job))) {
          return Optional.of(get(job));
        }
      }
      slots[slot] = job + 1;
    }
    return Optional.empty();
  }

  /** Collects the names in their order. */
  public static final class Builder {
    private final StringBuilder text = new StringBuilder();
    private int[] bounds = new int[16];
    private int size;
    private int expected;

    /** Has the names take room for this many at once. */
    public void expect(int jobs) {
      expected = jobs;
    }

    public void add(String name) {
      if (++size == bounds.length) {
        bounds = Arrays.copyOf(bounds, expected >= size ? expected + 1 : 2 * size);
      }
      bounds[size] = text.append(name).length();
    }

    public int size() {
      return size;
    }

    public Names build() {
      // A full array may be shared, since the next name moves to a longer one.
      return new Names(
          text.toString(), size + 1 == bounds.length ? bounds : Arrays.copyOf(bounds, size + 1));
    }
  }
}
