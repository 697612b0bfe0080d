package dev.batchline.io.output.answer;

import dev.batchline.Machine;
import dev.batchline.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The work centre of a job shop that is busy for the greatest share of its hours. A machine in no
 * group is a work centre by itself.
 */
public record Bottleneck(String workCentre, List<String> machines, double share) {
  /** Returns nothing for a line, or for a shop of one work centre. */
  public static Optional<Bottleneck> of(Answer answer) {
    Problem problem = answer.file.problem();
    if (answer.schedule == null || !answer.steps.routed) {
      return Optional.empty();
    }
    Map<String, List<Integer>> centres = new LinkedHashMap<>();
    for (int at = 0; at < problem.batchMachines().size(); at++) {
      Machine machine = problem.batchMachine(at);
      centres
          .computeIfAbsent(machine.group().orElse(machine.name()), name -> new ArrayList<>())
          .add(at);
    }
    List<Bottleneck> all = new ArrayList<>();
    centres.forEach(
        (name, members) -> {
          List<Utilisation> loads =
              members.stream().map(at -> answer.use().totals.get(at).workload).toList();
          double worked = loads.stream().mapToDouble(Utilisation::worked).sum();
          double available = loads.stream().mapToDouble(Utilisation::available).sum();
          List<String> names = members.stream().map(problem.batchMachines()::get).toList();
          all.add(new Bottleneck(name, names, worked == 0 ? 0 : worked / available));
        });
    return all.stream()
        .filter(centre -> all.size() > 1 && centre.share > 0)
        .max(Comparator.comparingDouble(Bottleneck::share));
  }

  public long busyPercent() {
    return Math.round(100 * share);
  }

  public String remark() {
    return "busy for " + busyPercent() + "% of its hours";
  }
}
