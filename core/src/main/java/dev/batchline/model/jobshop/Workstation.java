package dev.batchline.model.jobshop;

import dev.batchline.Batching;
import dev.batchline.Breaks;
import dev.batchline.model.Changeovers;
import dev.batchline.model.MachineSpec;
import dev.batchline.model.Shifts;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One machine of a job shop, in ticks.
 *
 * @param group empty if it has none
 * @param setup that of steps without their own, in the user's units
 * @param shifts null if it works round the clock
 */
public record Workstation(
    int index,
    MachineSpec spec,
    String group,
    Batching batching,
    BigDecimal setup,
    Changeovers changeovers,
    @Nullable Shifts shifts,
    Breaks breaks) {

  public static Map<String, Integer> indexByName(List<Workstation> stations) {
    return stations.stream().collect(Collectors.toMap(Workstation::name, Workstation::index));
  }

  public String name() {
    return spec.name();
  }

  /** Returns the most steps that one batch may hold. */
  public int mostSteps() {
    return batching == Batching.SERIAL || batching == Batching.PARALLEL ? spec.maxBatchSize() : 1;
  }
}
