package dev.batchline.goal;

/** What a relaxation of a goal proves: none of its plans has a lower first value. */
public record LowerBound(Goal goal, long value) {}
