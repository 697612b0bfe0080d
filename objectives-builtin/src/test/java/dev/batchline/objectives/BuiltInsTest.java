package dev.batchline.objectives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.batchline.spi.Aggregation;
import dev.batchline.spi.Job;
import dev.batchline.spi.Objective;
import dev.batchline.spi.ObjectiveContract;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BuiltInsTest {
  private record Done(BigDecimal completion, Optional<BigDecimal> due, BigDecimal weight)
      implements Job {
    Done(String completion, String due, String weight) {
      this(
          new BigDecimal(completion),
          Optional.ofNullable(due).map(BigDecimal::new),
          new BigDecimal(weight));
    }

    @Override
    public String name() {
      return "J";
    }

    @Override
    public BigDecimal release() {
      return BigDecimal.ZERO;
    }

    @Override
    public Optional<BigDecimal> deadline() {
      return Optional.empty();
    }

    @Override
    public BigDecimal size() {
      return BigDecimal.ZERO;
    }

    @Override
    public String family() {
      return "";
    }

    @Override
    public BigDecimal column(String name) {
      throw new IllegalArgumentException(name);
    }
  }

  private static final Done EARLY = new Done("4", "6", "2");
  private static final Done JUST_IN_TIME = new Done("7", "7", "5");
  private static final Done A_LITTLE_LATE = new Done("9.5", "8", "4");
  private static final Done VERY_LATE = new Done("12", "7", "0.5");
  private static final Done UNDATED = new Done("20", null, "3");

  static List<Objective> builtIns() {
    return ServiceLoader.load(Objective.class).stream().map(ServiceLoader.Provider::get).toList();
  }

  @ParameterizedTest
  @MethodSource("builtIns")
  void keepsTheContract(Objective objective) {
    assertThatCode(() -> ObjectiveContract.verify(objective)).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource({
    "makespan,               20,   false",
    "total-completion,       52.5, false", // 4 + 7 + 9.5 + 12 + 20
    "weighted-completion,    147,  false", // 8 + 35 + 38 + 6 + 60
    "max-lateness,           5,    true", // of -2, 0, 1.5 and 5
    "max-weighted-tardiness, 6,    true", // of 4 * 1.5 and 0.5 * 5
    "total-tardiness,        6.5,  true", // 1.5 + 5
    "weighted-tardiness,     8.5,  true", // 6 + 2.5
    "tardy-jobs,             2,    true",
    "weighted-tardy-jobs,    4.5,  true" // 4 + 0.5
  })
  void hasItsWorkedValue(String name, BigDecimal value, boolean needsDueDates) {
    Objective objective =
        builtIns().stream().filter(known -> known.name().equals(name)).findFirst().orElseThrow();
    assertThat(value(objective, EARLY, JUST_IN_TIME, A_LITTLE_LATE, VERY_LATE, UNDATED))
        .isEqualByComparingTo(value);
    assertThat(objective.needsDueDates()).isEqualTo(needsDueDates);
  }

  @Test
  void aJobWithoutADueDateDoesNotLiftMaxLatenessToZero() {
    assertThat(value(new MaxLateness(), EARLY, UNDATED)).isEqualByComparingTo("-2");
  }

  @Test
  void theModulePathAndTheClassPathListTheSameObjectives() throws Exception {
    Path classes =
        Path.of(Makespan.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (InputStream module = Files.newInputStream(classes.resolve("module-info.class"))) {
      var services = ModuleDescriptor.read(module).provides();
      assertThat(services)
          .extracting(service -> service.providers().size())
          .containsExactlyInAnyOrder(9, 5);
      for (ModuleDescriptor.Provides service : services) {
        assertThat(service.providers())
            .containsExactlyInAnyOrderElementsOf(
                Files.readAllLines(classes.resolve("META-INF/services/" + service.service())));
      }
    }
  }

  private static BigDecimal value(Objective objective, Done... jobs) {
    return List.of(jobs).stream()
        .filter(objective::counts)
        .map(job -> objective.cost(job, job.completion))
        .reduce(objective.aggregation() == Aggregation.SUM ? BigDecimal::add : BigDecimal::max)
        .orElseThrow();
  }
}
