package dev.batchline.cli.input.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Runs a long iterator on a second thread, one portion ahead of its consumer. What it throws comes
 * after the elements before it, as it would without this. A short one starts no thread.
 */
public final class ReadAhead<T> implements Iterator<T>, AutoCloseable {
  private static final int PORTION = 4_096;

  private record Portion<T>(Iterator<T> elements, boolean last, @Nullable Throwable failure) {}

  private final Iterator<T> source;
  private Portion<T> current = new Portion<>(Collections.emptyIterator(), false, null);
  private @Nullable CompletableFuture<Portion<T>> coming;
  private @Nullable ExecutorService thread;

  public ReadAhead(Iterator<T> source) {
    this.source = source;
  }

  @Override
  public boolean hasNext() {
    while (!current.elements().hasNext()) {
      if (current.failure() instanceof RuntimeException failure) {
        throw failure;
      } else if (current.failure() instanceof Error failure) {
        throw failure;
      } else if (current.last()) {
        return false;
      }
      current = coming == null ? fetch() : coming.join();
      if (!current.last()) {
        if (thread == null) {
          thread = Executors.newSingleThreadExecutor();
        }
        coming = CompletableFuture.supplyAsync(this::fetch, thread);
      }
    }
    return true;
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return current.elements().next();
  }

  private Portion<T> fetch() {
    List<T> elements = new ArrayList<>();
    try {
      while (elements.size() < PORTION && source.hasNext()) {
        elements.add(source.next());
      }
      return new Portion<>(elements.iterator(), elements.size() < PORTION, null);
    } catch (RuntimeException | Error e) {
      return new Portion<>(elements.iterator(), true, e);
    }
  }

  /** Waits for the portion under way, so that the source is no longer in use. */
  @Override
  public void close() {
    if (thread != null && coming != null) {
      thread.shutdown();
      coming.join();
    }
  }
}
