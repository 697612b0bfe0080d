package dev.batchline.io.input.settings;

import dev.batchline.Batching;
import dev.batchline.Handover;
import dev.batchline.Line;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of a problem that comes from options. Setup and capacity are as typed.
 *
 * @param forcedCuts the names of the jobs that must start a batch
 * @param forbiddenCuts the names of those that must not
 */
public record ShopOptions(
    Line line,
    boolean lineChosen,
    Batching batching,
    boolean batchingChosen,
    Handover handover,
    boolean anticipatorySetup,
    @Nullable String setup,
    @Nullable String capacity,
    int minBatchSize,
    int maxBatchSize,
    ShopTables tables,
    LotOptions lots,
    PreviousOptions previous,
    List<String> forcedCuts,
    List<String> forbiddenCuts) {

  public boolean isJobShop() {
    return line == Line.JOB_SHOP;
  }

  public boolean hasOvens() {
    return batching == Batching.PARALLEL;
  }

  ShopOptions asJobShop(ShopTables others) {
    return new ShopOptions(
        Line.JOB_SHOP,
        lineChosen,
        batching,
        batchingChosen,
        handover,
        anticipatorySetup,
        setup,
        capacity,
        minBatchSize,
        maxBatchSize,
        others,
        lots,
        previous,
        forcedCuts,
        forbiddenCuts);
  }
}
