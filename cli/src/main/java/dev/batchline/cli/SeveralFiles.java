package dev.batchline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batchline.cli.console.Messages;
import dev.batchline.cli.console.ProgressLine;
import dev.batchline.io.failure.Exit;
import dev.batchline.io.failure.Failure;
import dev.batchline.io.output.FailureReport;
import dev.batchline.io.output.Format;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Solves files side by side, and prints them in the order given. */
final class SeveralFiles {
  /** A file's output, which is far smaller than its problem, while it waits for its turn. */
  private record Printed(String out, String err, int code, boolean outOfMemory) {}

  private final FileRun run;
  private final Messages messages;
  private final int workers;
  private final ProgressLine progress;
  private final ReadWriteLock heap = new ReentrantReadWriteLock(true);

  SeveralFiles(FileRun run, Messages messages, int workers) {
    this.run = run;
    this.messages = messages;
    this.workers = Math.min(workers, run.files.size());
    progress = new ProgressLine(messages, run.files.size(), run.printer.process().errIsTerminal());
  }

  int solve() {
    ExecutorService pool = Executors.newFixedThreadPool(workers);
    try (progress) {

      Queue<CompletableFuture<Printed>> waiting = new ArrayDeque<>();
      for (int file = 0; file < run.files.size(); file++) {
        int index = file;
        waiting.add(CompletableFuture.supplyAsync(() -> solve(index), pool));
      }
      OutputStream out = run.printer.process().out();
      int code = Exit.OK;
      boolean gap = false;
      while (!waiting.isEmpty()) {
        Printed printed = waiting.remove().join();
        code = Exit.worse(code, printed.code());
        // The bar shares the screen, and must not be drawn in between.
        synchronized (messages) {
          messages.raw(printed.err());
          if (!printed.out().isEmpty()) {
            Printer.write((gap ? "\n" : "") + printed.out(), out);
            gap = run.printer.format() != Format.JSON;
          }
        }
      }
      return code;
    } finally {
      pool.shutdownNow();
    }
  }

  /** A file that runs out of memory in company gets the heap to itself, if it can be read again. */
  private Printed solve(int index) {
    Printed printed = attempt(index, heap.readLock());
    if (printed.outOfMemory()
        && workers > 1
        && new File(run.files.get(index)).isFile()
        && !run.stop.isRequested()) {
      Printed again = attempt(index, heap.writeLock());
      printed = again.code() == Exit.OK || printed.code() != Exit.OK ? again : printed;
    }
    progress.finished(index);
    return printed;
  }

  private Printed attempt(int index, Lock lock) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Messages own = new Messages(err);
    Failure failure = new Failure("The run was stopped before this file.", Exit.LIMIT);
    lock.lock();
    try {
      if (!run.stop.isRequested()) {
        Planner.Planned planned = run.plan(run.read(index, own), index, progress, own);
        int code = Exit.worse(planned.code(), run.deliver(planned.report(), index, out, own));
        return new Printed(out.toString(UTF_8), err.toString(UTF_8), code, planned.outOfMemory());
      }
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
      failure = Failure.of(e);
      out.reset();
      err.reset();
    } finally {
      lock.unlock();
    }
    int code = own.error(run.about(index), failure);
    String message = (failure.message() + "\n" + String.join("\n", failure.details())).strip();
    run.printer.deliver(
        new FailureReport(run.files.get(index), message, code), List.of(), out, own);
    return new Printed(out.toString(UTF_8), err.toString(UTF_8), code, code == Exit.LIMIT);
  }
}
