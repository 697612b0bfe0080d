package dev.batchline.io.output.answer;

import dev.batchline.Batch;
import dev.batchline.Operation;
import dev.batchline.io.output.format.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How a plan's machines spend their time. It takes one replay of the plan. */
public final class ShopUse {
  /**
   * The work centre of a job shop that is busy for the greatest share of its hours. A machine in no
   * group is a work centre by itself.
   */
  public record Bottleneck(String workCentre, List<MachineUse> machines, double share) {
    public String remark() {
      return "busy for " + Math.round(100 * share) + "% of its hours";
    }
  }

  /** In the order of {@link PhysicalMachines#names}. */
  public final List<MachineUse> machines = new ArrayList<>();

  /** Those that take time, by the index of their batch. */
  final Map<Integer, Changeover> changeovers = new HashMap<>();

  private final Answer answer;

  /** The batch before each on its machine, or -1. */
  private final int[] previous;

  ShopUse(Answer answer) {
    this.answer = answer;
    for (String name : answer.machines.names()) {
      machines.add(new MachineUse(answer.problem, name, answer.finish()));
    }
    previous = new int[answer.batches.size()];
    for (WorkList list : answer.workLists()) {
      for (int place = 0; place < list.size(); place++) {
        previous[list.batch(place)] = place == 0 ? -1 : list.batch(place - 1);
      }
    }
    answer.plan().forEachOperation(this::count);
  }

  private void count(Operation operation) {
    int index = operation.batch();
    MachineUse use = machines.get(answer.machines.indexOf(operation, answer.batches));
    BigDecimal time = use.add(operation);
    // On a flow line, every machine makes the same change.
    if (operation.isChangeover() && !changeovers.containsKey(index)) {
      Batch batch = answer.batches.get(index);
      String from = answer.file.initialFamily().apply(answer.machineOf(batch));
      if (previous[index] >= 0) {
        from = answer.steps.family(Lists.last(answer.batches.get(previous[index]).steps()));
      }
      changeovers.put(index, new Changeover(from, answer.steps.family(batch.steps().get(0)), time));
      use.changeovers++;
      use.changeoverTime = use.changeoverTime.add(time);
    }
  }

  /** Returns nothing for a line, or for a shop of one work centre. */
  public static Optional<Bottleneck> bottleneck(Answer answer) {
    Map<String, List<MachineUse>> centres = new LinkedHashMap<>();
    for (WorkList list : answer.steps.routed ? answer.workLists() : List.<WorkList>of()) {
      String centre = answer.problem.batchMachine(list.lane).group().orElse(list.machine);
      centres.computeIfAbsent(centre, name -> new ArrayList<>()).add(list.use());
    }
    return centres.entrySet().stream()
        .map(centre -> new Bottleneck(centre.getKey(), centre.getValue(), share(centre.getValue())))
        .filter(centre -> centres.size() > 1 && centre.share > 0)
        .max(Comparator.comparingDouble(Bottleneck::share));
  }

  private static double share(List<MachineUse> machines) {
    double worked = machines.stream().mapToDouble(MachineUse::worked).sum();
    return worked == 0 ? 0 : worked / machines.stream().mapToDouble(MachineUse::available).sum();
  }
}
