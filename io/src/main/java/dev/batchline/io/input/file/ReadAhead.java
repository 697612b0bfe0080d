package dev.batchline.io.input.file;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Runs a long iterator on a second thread, two portions ahead of its consumer. What it throws comes
 * after the elements before it, as it would without this. A short one starts no thread.
 */
public final class ReadAhead<T> implements Iterator<T>, AutoCloseable {
  private static final int PORTION = 4_096;

  /** With just one, the thread would fall asleep after each, and waking it is slow. */
  private static final int PORTIONS_AHEAD = 2;

  private record Portion<T>(Iterator<T> elements, boolean last, @Nullable Throwable failure) {}

  private final Iterator<T> source;
  private Portion<T> current = new Portion<>(Collections.emptyIterator(), false, null);
  private final Queue<CompletableFuture<Portion<T>>> coming = new ArrayDeque<>();
  private @Nullable ExecutorService thread;

  /** Whether the source has ended or failed, or is no longer wanted. */
  private volatile boolean done;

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
      current = coming.isEmpty() ? fetch() : coming.remove().join();
      while (!current.last() && coming.size() < PORTIONS_AHEAD) {
        if (thread == null) {
          thread = Executors.newSingleThreadExecutor();
        }
        coming.add(CompletableFuture.supplyAsync(this::fetch, thread));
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
    Throwable failure = null;
    try {
      while (!done && elements.size() < PORTION && source.hasNext()) {
        elements.add(source.next());
      }
    } catch (RuntimeException | Error e) {
      failure = e;
    }
    boolean last = elements.size() < PORTION;
    if (last) {
      done = true;
    }
    return new Portion<>(elements.iterator(), last, failure);
  }

  /** Waits for the portion under way, so that the source is no longer in use. */
  @Override
  public void close() {
    done = true;
    if (thread != null) {
      thread.shutdown();
      coming.forEach(CompletableFuture::join);
    }
  }
}
