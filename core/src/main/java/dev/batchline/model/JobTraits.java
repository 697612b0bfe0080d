package dev.batchline.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The jobs' facts that are not times.
 *
 * @param ones the weights of an unweighted objective
 * @param family an index into {@code familyNames}
 * @param cut {@link Instance#FORCED_CUT}, {@link Instance#FORBIDDEN_CUT} or 0
 * @param machineList an index into {@link Shop#machineLists}
 * @param calendar present if the jobs' times are working time
 */
public record JobTraits(
    List<String> names,
    Column ones,
    Column weight,
    Column size,
    Column family,
    List<String> familyNames,
    Column cut,
    Column machineList,
    Map<String, Column> extras,
    @Nullable LineCalendar calendar) {

  public JobTraits on(LineCalendar hours) {
    return new JobTraits(
        names, ones, weight, size, family, familyNames, cut, machineList, extras, hours);
  }

  JobTraits with(Column sizes, Column cuts, Column lists) {
    return new JobTraits(
        names, ones, weight, sizes, family, familyNames, cuts, lists, extras, calendar);
  }

  JobTraits select(int[] order) {
    int[] jobs = order.clone();
    Map<String, Column> selectedExtras = new HashMap<>();
    extras.forEach((name, column) -> selectedExtras.put(name, column.select(jobs)));
    return new JobTraits(
        new LazyList<>(jobs.length, place -> names.get(jobs[place])),
        ones.select(jobs),
        weight.select(jobs),
        size.select(jobs),
        family.select(jobs),
        familyNames,
        cut.select(jobs),
        machineList.select(jobs),
        selectedExtras,
        calendar == null ? null : calendar.select(jobs));
  }
}
