package dev.batchline;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A value that is changed by making a copy, and that is equal to those with equal parts. */
abstract class ValueObject<T extends ValueObject<T>> implements Cloneable {
  /** Returns all that tells it from another. */
  abstract List<?> parts();

  /** Returns a copy, to which the change is made before anyone else can see it. */
  final T with(Consumer<T> change) {
    T copy = copy();
    change.accept(copy);
    return copy;
  }

  @SuppressWarnings("unchecked")
  T copy() {
    try {
      return (T) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValueObject<?> that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }
}
