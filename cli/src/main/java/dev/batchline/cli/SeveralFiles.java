package dev.batchline.cli;

import dev.batchline.cli.console.Messages;
import dev.batchline.cli.console.ProgressLine;
import dev.batchline.io.failure.Exit;
import dev.batchline.io.failure.Failure;
import dev.batchline.io.output.Format;
import dev.batchline.io.output.Report;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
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
  private record Printed(ByteArrayOutputStream out, String err, int code, boolean outOfMemory) {}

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
      progress.start();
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
          if (printed.out().size() > 0) {
            Printer.write(gap ? "\n" : "", out);
            Printer.write(printed.out().toByteArray(), out);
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
    lock.lock();
    try {
      return run.stop.isRequested()
          ? failed(index, new Failure("The run was stopped before this file.", Exit.LIMIT))
          : solved(index);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
      return failed(index, Failure.of(e));
    } finally {
      lock.unlock();
    }
  }

  private Printed solved(int index) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Messages own = new Messages(err);
    Planner.Outcome outcome = run.plan(run.read(index, own), index, progress, own);
    int code = run.printer.deliver(outcome.report(), run.outputs(index), out, own);
    return new Printed(
        out,
        err.toString(StandardCharsets.UTF_8),
        Exit.worse(outcome.code(), code),
        outcome.outOfMemory());
  }

  private Printed failed(int index, Failure failure) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Messages own = new Messages(err);
    own.error(run.about(index, failure.message()), failure.details());
    String message = (failure.message() + "\n" + String.join("\n", failure.details())).strip();
    Report report = Report.failed(run.files.get(index), message, failure.code());
    run.printer.deliver(report, List.of(), out, own);
    return new Printed(
        out, err.toString(StandardCharsets.UTF_8), failure.code(), failure.code() == Exit.LIMIT);
  }
}
