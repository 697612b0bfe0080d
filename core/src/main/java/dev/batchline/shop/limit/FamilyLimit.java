package dev.batchline.shop.limit;

import dev.batchline.model.Column;

/** A batch holds one family. */
record FamilyLimit(Column family) implements BatchLimit {
  @Override
  public boolean binds() {
    return !family.isConstant();
  }

  @Override
  public boolean allows(int[] jobs, int from, int to) {
    long differs = 0;
    for (int place = from + 1; place < to; place++) {
      differs |= family.values[jobs[place]] ^ family.values[jobs[from]];
    }
    return differs == 0;
  }

  @Override
  public void narrow(int[] starts) {
    for (int i = 0, j = 1; j < starts.length; j++) {
      i = family.values[j - 1] == family.values[i] ? i : j - 1;
      starts[j] = Math.max(starts[j], i);
    }
  }
}
