package dev.batchline.search;

import dev.batchline.search.Energy.Aim;

/** Values that no plan of any order is below. The second is 0 without a second objective. */
record Bounds(long value, long thenValue) {
  boolean areMetBy(Candidate candidate) {
    return leaveNothingFor(Aim.FIRST, candidate) && leaveNothingFor(Aim.SECOND, candidate);
  }

  boolean leaveNothingFor(Aim aim, Candidate candidate) {
    return candidate.isFeasible()
        && switch (aim) {
          case FEASIBILITY -> true;
          case FIRST -> candidate.value <= value;
          case SECOND -> candidate.thenValue <= thenValue;
        };
  }
}
