package dev.batchline.cli.output.text;

import dev.batchline.Batch;
import dev.batchline.Line;
import dev.batchline.cli.input.columns.Role;
import dev.batchline.cli.notation.Numbers;
import dev.batchline.cli.output.answer.Answer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Lists a plan's batches for people, with their family and load where the orders have those. */
public final class BatchTable {
  private static final int NAME_LENGTH = 40;

  public final Table table = new Table();
  private final Answer answer;
  private final int room;
  private final boolean families;
  private final boolean loads;

  /** Whether jobs have work left when their batch leaves the batch machine. */
  private final boolean workFollows;

  private boolean abridged;

  /** Starts a table that spends about {@code room} characters on the names of a batch's jobs. */
  public BatchTable(Answer answer, int room) {
    this.answer = answer;
    this.room = room;
    families = answer.file.column(Role.FAMILY).isPresent();
    loads = answer.file.column(Role.SIZE).isPresent();
    boolean numbers = !answer.times.clock.hasDates();
    table.number("Batch").column("Start", numbers).column("End", numbers);
    Line line = answer.file.problem().line();
    workFollows = line == Line.DISASSEMBLY || line == Line.FABRICATION;
    if (workFollows) {
      table.column("All done", numbers);
    }
    if (families) {
      table.text("Family");
    }
    if (loads) {
      table.number("Load");
    }
    table.number("Count").text("Jobs");
  }

  /** Adds the batches with indexes from {@code from} up to but not including {@code to}. */
  public void add(int from, int to) {
    for (int index = from; index < to; index++) {
      add(index);
    }
  }

  /** Adds the batch with this index in the plan. */
  public void add(int index) {
    Batch batch = answer.plan().batches().get(index);
    List<String> row = new ArrayList<>();
    row.add(Integer.toString(index + 1));
    row.add(answer.times.start(batch.start(), batch.end()));
    row.add(answer.times.end(batch.end()));
    if (workFollows) {
      row.add(answer.times.end(lastCompletion(batch)));
    }
    if (families) {
      row.add(families(batch));
    }
    if (loads) {
      BigDecimal load = BigDecimal.ZERO;
      for (int job : batch.jobs()) {
        load = load.add(answer.file.problem().job(job).size());
      }
      row.add(Numbers.plain(load));
    }
    row.add(Integer.toString(batch.jobs().size()));
    row.add(names(batch.jobs()));
    table.add(row);
  }

  /** Returns whether some batch's jobs were too many to name. */
  boolean isAbridged() {
    return abridged;
  }

  private BigDecimal lastCompletion(Batch batch) {
    BigDecimal last = batch.end();
    for (int job : batch.jobs()) {
      last = last.max(answer.plan().completion(job));
    }
    return last;
  }

  private String families(Batch batch) {
    Set<String> names = new LinkedHashSet<>();
    for (int job : batch.jobs()) {
      names.add(answer.file.problem().job(job).family());
    }
    return Terminal.shorten(String.join(", ", names), NAME_LENGTH);
  }

  private String names(List<Integer> jobs) {
    StringBuilder text = new StringBuilder(name(jobs.get(0)));
    for (int at = 1; at < jobs.size(); at++) {
      if (text.length() > room && at < jobs.size() - 2) {
        abridged = true;
        return text + " ... " + name(jobs.get(jobs.size() - 1));
      }
      text.append(", ").append(name(jobs.get(at)));
    }
    return text.toString();
  }

  private String name(int job) {
    return Terminal.shorten(answer.name(job), NAME_LENGTH);
  }
}
