package dev.batchline.benchmarks.instances;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.Objectives;
import dev.batchline.Problem;
import dev.batchline.Solver;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AssemblyLoadTest {
  @Test
  void writesAnOrderFile() throws IOException {
    assertThat(csv(AssemblyLoad.BUSY, 3, 1))
        .isEqualTo(
            """
            job,a,b,c,assembly,due,weight,setup
            J1,33,60,96,38,474,5,50
            J2,23,67,61,76,561,6,50
            J3,93,62,9,30,400,1,50
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "LIGHT, b700f67d991a9cb5310d258ad27614fa85d87b14321b0e58f89cd9e6f6eb526d",
    "BUSY, 3542cbe786d0a9fd53724f72cbfcfee07f0c6428672790b17066107d4d8e6c6a",
    "BALANCED, a35e2eae8b8c4f0620f9eef2a1ae532d7fab817b569aedd08b262ebc501d436e",
    "OVERLOADED, 374500833b09e0d346f98f4b18f46efc0e253cec8de56b35f39c379e4fbbbc30",
    "FINE, 68897563941405c005f1f814ed8bd1822ab4732bc03b3e8a6e8632f51e429fce"
  })
  void instancesNeverChange(AssemblyLoad load, String sha256) throws Exception {
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(csv(load, 1000, 7).getBytes(UTF_8));
    assertThat(HexFormat.of().formatHex(digest)).isEqualTo(sha256);
  }

  @ParameterizedTest
  @CsvSource({
    "FLOW3, 94, 2034",
    "FLOW10, 67, 2492",
    "DISASSEMBLY, 78, 2197",
    "FABRICATION, 94, 3534",
    "JOB_SETUPS, 64, 1559"
  })
  void linesNeverChange(LineLoad load, BigDecimal firstTime, BigDecimal due) {
    Problem problem = load.problem(30, 2);
    assertThat(problem.time(29, 0)).isEqualByComparingTo(firstTime);
    assertThat(problem.job(29).due().orElseThrow()).isEqualByComparingTo(due);
  }

  static List<KnownOptimum> smallest() {
    return KnownOptimum.all().stream().filter(known -> known.source().jobs() == 100).toList();
  }

  @ParameterizedTest
  @MethodSource("smallest")
  void problemsHaveTheKnownOptima(KnownOptimum known) {
    Problem problem = known.source().problem();
    assertThat(Solver.create().solve(problem, Objectives.load().get(known.objective())).value())
        .contains(known.value());
  }

  private static String csv(AssemblyLoad load, int jobs, long seed) throws IOException {
    StringWriter out = new StringWriter();
    load.writeCsv(jobs, seed, out);
    return out.toString();
  }
}
