package dev.batchline.io.input.settings;

import org.jspecify.annotations.Nullable;

/**
 * The plan to carry on from.
 *
 * @param freeze how long after the start that plan is frozen, as typed
 */
public record PreviousOptions(@Nullable TableSource plan, @Nullable String freeze) {}
