package dev.batchline.dp.layers;

import dev.batchline.dp.state.BackPointers;
import dev.batchline.dp.state.Labels;
import dev.batchline.transform.SingleMachine;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The labels with which another recursion hands over at some prefix, sorted into layers. */
public final class FirstLayers implements Labels.Visitor {
  private record Label(long cost, int cut) {}

  final BackPointers cuts;

  private final SingleMachine machine;
  private final int prefix;
  private final SortedMap<Long, SortedMap<Integer, Label>> byOffset = new TreeMap<>();

  /** Takes the prefix up to which the batches of all labels have been tried. */
  public FirstLayers(SingleMachine machine, BackPointers cuts, int prefix) {
    this.machine = machine;
    this.cuts = cuts;
    this.prefix = prefix;
  }

  @Override
  public void visit(int i, long time, long cost, int cut) {
    byOffset
        .computeIfAbsent(time - machine.work[i], offset -> new TreeMap<>())
        .put(i, new Label(cost, cut));
  }

  int count() {
    return byOffset.size();
  }

  /** Returns the layers, with this much taken off each cost. */
  LayerPipe pipe(long initialCost) {
    LayerPipe pipe = new LayerPipe(prefix);
    byOffset.forEach(
        (offset, labels) -> {
          OpenLayer layer = new OpenLayer(offset, labels.size(), List.of());
          int index = 0;
          for (Map.Entry<Integer, Label> label : labels.entrySet()) {
            layer.prefix[index] = label.getKey();
            layer.cost[index] = label.getValue().cost - initialCost;
            layer.origin[index++] = Batches.upTo(label.getValue().cut);
          }
          pipe.add(layer);
        });
    pipe.close();
    return pipe;
  }
}
