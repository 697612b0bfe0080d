package dev.batchline.cli.input.settings;

import dev.batchline.Batching;
import dev.batchline.Line;
import org.jspecify.annotations.Nullable;

/** The part of a problem that comes from options. Setup and capacity are as typed. */
public record ShopRules(
    Line line,
    Batching batching,
    boolean anticipatorySetup,
    @Nullable String setup,
    @Nullable String capacity,
    int minBatchSize,
    int maxBatchSize) {}
