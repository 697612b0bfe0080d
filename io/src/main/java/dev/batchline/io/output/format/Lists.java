package dev.batchline.io.output.format;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Views of lists. A plan may have a million rows, so an item is made only when it is asked for. */
public final class Lists {
  private Lists() {}

  public static <T> List<T> lazily(int size, IntFunction<T> item) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return item.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  public static <S, T> List<T> map(List<S> list, Function<S, T> convert) {
    return lazily(list.size(), index -> convert.apply(list.get(index)));
  }

  public static List<Integer> indices(int size) {
    return lazily(size, index -> index);
  }

  public static <T> List<T> first(int most, List<T> list) {
    return list.subList(0, Math.min(most, list.size()));
  }

  public static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }
}
