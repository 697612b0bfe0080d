package dev.batchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that are long enough to be read and written on more than one thread. */
final class LongFileTest {
  private static final int JOBS = 40_001;
  private static final String SOLVE = "solve - --setup 0 --max-batch-size 1 --format csv";

  private static List<String> rows() {
    List<String> rows = new ArrayList<>(List.of("job,assembly,due,note"));
    for (int job = 1; job <= JOBS; job++) {
      String note = job % 3 == 0 ? "\"ä, \"\"b\"\"\"" : job % 3 == 1 ? "007" : "";
      rows.add((job % 2 == 0 ? "J" : "") + job + ",2," + 100_000L * job + "," + note);
    }
    return rows;
  }

  @Test
  void everyRowIsSavedInItsPlace() {
    List<String> rows = rows();
    List<String> saved = Run.of(SOLVE, String.join("\n", rows)).out().lines().toList();
    assertThat(saved).hasSize(JOBS + 1);
    for (int job = 1; job <= JOBS; job++) {
      String added = "," + job + "," + (2 * job - 2) + "," + 2 * job + "," + -99_998L * job;
      assertThat(saved.get(job)).isEqualTo(rows.get(job) + added);
    }
  }

  @Test
  void theTableIsTheSameWhileFilesAreSaved(@TempDir Path folder) throws IOException {
    StringBuilder orders = new StringBuilder("job,assembly,due\n");
    for (int job = 1; job <= 60_000; job++) {
      orders.append("J" + job + "," + job % 7 + "," + 3 * job + "\n");
    }
    String solve = "solve - --setup 1 --max-batch-size 4";
    Path csv = folder.resolve("plan.csv");
    Path page = folder.resolve("plan.html");
    Run saving = Run.of(solve + " --output " + csv + " --output " + page, orders.toString());
    assertThat(saving.out())
        .contains("fixed size", "jobs are late")
        .isEqualTo(Run.of(solve, orders.toString()).out());
    assertThat(Files.readAllLines(csv)).hasSize(60_001);
    assertThat(Files.readString(page)).contains("fixed size");
  }

  @Test
  void theFirstFaultIsTheOneReported() {
    List<String> rows = rows();
    rows.set(20_000, "X,2,1,,extra");
    rows.set(20_001, "Y,\"2\"x,1,");
    Run.of(SOLVE, String.join("\n", rows)).assertRefused("Row 20001 has 5 cells");
    rows.set(20_000, "X,2,1,");
    Run.of(SOLVE, String.join("\n", rows)).assertRefused("Row 20002", "quote");
    rows.set(20_001, "Y,-2,1,");
    Run.of(SOLVE, String.join("\n", rows)).assertRefused("Row 20002", "negative");
  }

  @Test
  void aRepeatIsFoundAmongNamesThatOtherwiseCountUp() {
    for (String last : List.of("J10", "J9", "J8")) {
      Run run =
          Run.of(SOLVE + " --column job=job", "job,assembly\nJ8,1\nJ9,1\nJ10,1\n" + last + ",1");
      assertThat(run.err()).contains("Row 5", "'" + last + "'");
    }
  }

  @Test
  void aNameIsFoundAgainFarBelow() {
    for (String name : List.of("J2", "3")) {
      List<String> rows = rows();
      rows.add(name + ",2,1,");
      assertThat(Run.of(SOLVE + " --column job=job", String.join("\n", rows)).err())
          .contains("Row " + (JOBS + 2), "'" + name + "'");
    }
  }
}
