package dev.batchline.model;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** A list that makes its elements when asked, so that a million of them cost no objects. */
public final class LazyList<T> extends AbstractList<T> implements RandomAccess {
  private final int size;
  private final IntFunction<T> element;

  public LazyList(int size, IntFunction<T> element) {
    this.size = size;
    this.element = element;
  }

  @Override
  public T get(int position) {
    return element.apply(Objects.checkIndex(position, size));
  }

  @Override
  public int size() {
    return size;
  }
}
