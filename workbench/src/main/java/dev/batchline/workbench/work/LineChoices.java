package dev.batchline.workbench.work;

import dev.batchline.Order;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What has been chosen for the orders of a line, by their names. Orders that it does not name come
 * last, as their file has them.
 *
 * @param machines the machine of each order that has a choice
 * @param rerouted the machine of each order that was moved off the one that its cell names
 * @param cuts the rule for the cut before an order
 */
public record LineChoices(
    List<String> sequence,
    Map<String, String> machines,
    Map<String, String> rerouted,
    Map<String, Order.Cut> cuts) {
  public static final LineChoices NONE = new LineChoices(List.of(), Map.of(), Map.of(), Map.of());

  public LineChoices withSequence(List<String> other) {
    return new LineChoices(other, machines, rerouted, cuts);
  }

  public LineChoices withMachines(Map<String, String> other) {
    return new LineChoices(sequence, other, rerouted, cuts);
  }

  public LineChoices assigning(String order, String machine) {
    return withMachines(plus(machines, order, machine));
  }

  public LineChoices rerouting(String order, String machine) {
    return new LineChoices(sequence, machines, plus(rerouted, order, machine), cuts);
  }

  public LineChoices withCut(String order, Order.Cut cut) {
    return new LineChoices(sequence, machines, rerouted, plus(cuts, order, cut));
  }

  private static <T> Map<String, T> plus(Map<String, T> map, String key, T value) {
    Map<String, T> more = new HashMap<>(map);
    more.put(key, value);
    return more;
  }
}
