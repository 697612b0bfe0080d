package dev.batchline.benchmarks.instances;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batchline.Order;
import dev.batchline.Problem;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The paper's assembly line with three component machines, under five loads. */
public enum AssemblyLoad implements Workload {
  /** Assembly mostly waits for parts. */
  LIGHT(100, 40, 20),
  /** Assembly keeps up only by batching. */
  BUSY(100, 80, 50),
  /** Equal work at both stages, from 1 to 100. */
  BALANCED(100, 100, 50),
  /** Parts pile up before assembly. */
  OVERLOADED(50, 100, 50),
  /** Balanced, and hardly any two times coincide. */
  FINE(1_000_000, 1_000_000, 500_000);

  /** One job: its times on the component machines a, b and c, and on the batch machine. */
  public record Row(int a, int b, int c, int assembly, long due, int weight) {
    Order toOrder(int job) {
      return Order.of("J" + (job + 1), a, b, c, assembly).withDue(due).withWeight(weight);
    }
  }

  private final int longestComponent;
  private final int longestAssembly;
  private final int setup;

  AssemblyLoad(int longestComponent, int longestAssembly, int setup) {
    this.longestComponent = longestComponent;
    this.longestAssembly = longestAssembly;
    this.setup = setup;
  }

  /** Returns the setup of every batch. */
  public int setup() {
    return setup;
  }

  /** Returns the jobs in processing order. */
  public List<Row> rows(int jobs, long seed) {
    Dice random = new Dice(seed);
    long step = (long) setup + longestAssembly;
    long slack =
        this == LIGHT || this == BUSY
            ? 4 * step
            : ((long) Math.sqrt(jobs)) * step / 2 + 2L * longestAssembly;
    List<Row> rows = new ArrayList<>(jobs);
    long doneA = 0;
    long doneB = 0;
    long doneC = 0;
    long finishWithoutSetups = 0;
    for (int job = 0; job < jobs; job++) {
      int a = random.between(1, longestComponent);
      int b = random.between(1, longestComponent);
      int c = random.between(1, longestComponent);
      int assembly = random.between(1, longestAssembly);
      doneA += a;
      doneB += b;
      doneC += c;
      long ready = Math.max(doneA, Math.max(doneB, doneC));
      finishWithoutSetups = Math.max(finishWithoutSetups, ready) + assembly;
      long due = finishWithoutSetups + random.below(slack);
      rows.add(new Row(a, b, c, assembly, due, random.between(1, 10)));
    }
    return rows;
  }

  @Override
  public Problem problem(int jobs, long seed) {
    Problem.Builder problem = line();
    int job = 0;
    for (Row row : rows(jobs, seed)) {
      problem.add(row.toOrder(job++));
    }
    return problem.build();
  }

  Problem.Builder line() {
    return Problem.builder("a", "b", "c", "assembly").setup(setup);
  }

  /** Writes the instance as an order file. */
  public void writeCsv(int jobs, long seed, Writer out) throws IOException {
    out.write("job,a,b,c,assembly,due,weight,setup\n");
    int number = 0;
    for (Row row : rows(jobs, seed)) {
      out.write("J" + ++number);
      for (long cell : new long[] {row.a, row.b, row.c, row.assembly, row.due, row.weight, setup}) {
        out.write("," + cell);
      }
      out.write('\n');
    }
  }

  /** Prints the order file for the arguments LOAD JOBS SEED. */
  public static void main(String[] arguments) throws IOException {
    if (!String.join(" ", arguments)
        .matches("(light|busy|balanced|overloaded|fine) \\d{1,7} -?\\d{1,18}")) {
      System.err.println("Usage: generate light|busy|balanced|overloaded|fine JOBS SEED");
      System.exit(2);
    }
    Writer out = new BufferedWriter(new OutputStreamWriter(System.out, UTF_8));
    valueOf(arguments[0].toUpperCase(Locale.ROOT))
        .writeCsv(Integer.parseInt(arguments[1]), Long.parseLong(arguments[2]), out);
    out.flush();
  }
}
