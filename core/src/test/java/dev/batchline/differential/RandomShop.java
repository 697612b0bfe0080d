package dev.batchline.differential;

import static dev.batchline.differential.ShopData.ANY_FAMILY;
import static dev.batchline.differential.ShopData.NONE;
import static dev.batchline.differential.ShopData.OTHER_FAMILY;

import dev.batchline.Line;
import dev.batchline.Order;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Draws a shop of 30 to 200 jobs around a hidden plan. Its limits and dates are set so that this
 * plan just keeps them, and so they bind, at any load, while nearly every shop stays feasible.
 */
final class RandomShop {
  private final SplittableRandom random;
  private final ShopData shop;

  /** Each rule is present in one of this many shops. Fast paths need shops with few rules. */
  private final int rarity;

  /** The longest time of a job. Small numbers give many ties. */
  private final int longest;

  /** How many times as long as the others a few jobs may be. */
  private final int spikeFactor;

  /** Where the hidden plan's batches start, and lastly the number of jobs. */
  private final List<Integer> cuts = new ArrayList<>();

  /** Labels have several clocks or costs, so the reference needs short batches or few jobs. */
  private final boolean isWide;

  /**
   * With short setups or none, fronts stay small. So the list can be long and its batches
   * unlimited, which the rules that sweep old labels need.
   */
  private final boolean hasShortSetups;

  private RandomShop(SplittableRandom random, boolean isCurve) {
    this.random = random;
    Line line = oneIn(3) ? pick(Line.FLOW, Line.DISASSEMBLY, Line.FABRICATION) : Line.ASSEMBLY;
    int columns =
        switch (line) {
          case JOB_SHOP -> throw new IllegalArgumentException("no line");
          case ASSEMBLY -> pick(1, 1, 2, 3);
          case FLOW, DISASSEMBLY -> oneIn(30) ? 4 : pick(2, 2, 3);
          case FABRICATION -> 3;
        };
    isWide = line != Line.ASSEMBLY || isCurve;
    hasShortSetups = !isWide && oneIn(4);
    int most = oneIn(isWide ? 300 : 40) ? 200 : oneIn(isWide ? 20 : 5) ? 80 : isWide ? 34 : 44;
    shop = new ShopData(line, columns, between(30, Math.max(most, hasShortSetups ? 80 : 0)));
    rarity = hasShortSetups ? 20 : pick(3, 5, 8, 30);
    longest = isWide ? pick(1, 2, 4, 9) : pick(1, 2, 4, 9, 30);
    spikeFactor = pick(8, 8, 8, 1000);
  }

  static ShopData draw(SplittableRandom random, boolean isCurve) {
    RandomShop draft = new RandomShop(random, isCurve);
    draft.drawMachines();
    draft.drawTimes();
    draft.drawPlan();
    draft.drawFamilies();
    draft.drawLimits();
    draft.drawDates();
    return draft.shop;
  }

  private void drawMachines() {
    shop.oven = has() || oneIn(hasShortSetups ? 2 : 12);
    shop.anticipatory = has();
    shop.jobHandover = !shop.oven && shop.line != Line.FABRICATION && has();
    shop.minSize = has() || oneIn(12) ? pick(2, 2, 3, 5, 8) : 1;
    shop.minSize = hasShortSetups && oneIn(2) ? pick(2, 2, 3, 4, 7) : shop.minSize;
    shop.assigned = shop.line == Line.ASSEMBLY && has() && !oneIn(3);
    int machines = shop.assigned ? between(2, 3) : shop.batchStages();
    for (int machine = 0; machine < machines; machine++) {
      shop.batchMachines.add(new ShopData.BatchMachine());
    }
    if (shop.assigned) {
      Arrays.setAll(shop.machine, job -> job * machines / shop.jobs);
      int[] next = new int[machines];
      Arrays.setAll(next, machine -> (machine * shop.jobs + machines - 1) / machines);
      for (int row = 0; row < shop.jobs; ) {
        int machine = random.nextInt(machines);
        if (next[machine] < shop.jobs && shop.machine[next[machine]] == machine) {
          shop.rows[row++] = next[machine]++;
        }
      }
    }
  }

  private void drawTimes() {
    for (int column = 0; column < shop.time.length; column++) {
      int most = oneIn(3) ? pick(2, 3) * longest : longest;
      int least = pick(0, 1, 1, most);
      boolean hasSpikes = oneIn(6);
      Arrays.setAll(shop.time[column], job -> between(least, most) * spike(hasSpikes));
    }
    int longestSetup = hasShortSetups ? 1 + longest / 2 : longest * pick(1, 1, 3, 10);
    int setup = oneIn(hasShortSetups ? 3 : 12) ? 0 : between(1, longestSetup);
    boolean differ = has() || (hasShortSetups && oneIn(4));
    boolean hasSpikes = differ && oneIn(3);
    Arrays.setAll(shop.setup, job -> differ ? between(0, setup) * spike(hasSpikes) : setup);
    if (oneIn(2) || (hasShortSetups && shop.oven)) {
      // From a backlog to a machine that mostly waits; jobs come singly or in waves.
      int gap = Math.max(1, longest * pick(1, 2, 4, 6, 12) / 4 + pick(0, 0, setup / 4, setup));
      int wave = pick(1, 1, 4, 20);
      int disorder = pick(0, 0, 3 * gap);
      int now = 0;
      for (int job : shop.rows) {
        now += oneIn(wave) ? between(0, gap * wave) : 0;
        shop.release[job] = now + between(0, disorder);
      }
    }
    int lightest = pick(0, 1, 1);
    int heaviest = oneIn(8) ? pick(100, 100_000) : pick(1, 3, 10);
    int outlier = oneIn(6) ? pick(100_000, 10_000_000) : 0;
    Arrays.setAll(
        shop.weight, job -> between(lightest, heaviest) + (oneIn(20) ? between(0, outlier) : 0));
  }

  private void drawPlan() {
    int spread = isWide ? pick(1, 2, 3, 5) : pick(1, 3, 8, 20, 40);
    for (int job = 0; job < shop.jobs; ) {
      cuts.add(job);
      int left = 1;
      while (job + left < shop.jobs && !shop.isFirstOnMachine(job + left)) {
        left++;
      }
      int size = shop.minSize + between(0, spread);
      job += size + shop.minSize > left ? left : size;
    }
    cuts.add(shop.jobs);
  }

  private void drawFamilies() {
    boolean changeovers = has();
    if (changeovers || has()) {
      int campaign = pick(1, 2, 5);
      for (int cut : cuts) {
        if (oneIn(campaign)) {
          Arrays.fill(shop.family, cut, shop.jobs, random.nextInt(OTHER_FAMILY));
        }
      }
    }
    if (!changeovers) {
      return;
    }
    boolean repeats = oneIn(3);
    int most = longest * pick(1, 5);
    for (int from = 0; from <= ANY_FAMILY; from++) {
      for (int to = 0; to <= ANY_FAMILY; to++) {
        if (from + to == 2 * ANY_FAMILY || (oneIn(2) && (repeats || from != to))) {
          shop.changeoverTime[from][to] = oneIn(4) ? 0 : between(0, most);
          shop.changeoverCost[from][to] = between(0, 5);
        }
      }
    }
    for (ShopData.BatchMachine machine : shop.batchMachines) {
      machine.initialFamily = oneIn(2) ? ShopData.UNLISTED : between(0, OTHER_FAMILY);
    }
  }

  private void drawLimits() {
    boolean maxSize = has() || (isWide && (shop.jobs > 50 || !oneIn(6)));
    boolean capacity = has();
    boolean maxTimes = has();
    boolean forced = has() && oneIn(2);
    boolean forbidden = has() && oneIn(2);
    int oneShort = oneIn(40) ? 1 : 0;
    int[] mostJobs = new int[shop.batchMachines.size()];
    int[] mostLoad = new int[shop.batchMachines.size()];
    for (int batch = 1; batch < cuts.size(); batch++) {
      int from = cuts.get(batch - 1);
      int to = cuts.get(batch);
      int work = 0;
      for (int stage = 0; stage < shop.batchStages(); stage++) {
        IntSummaryStatistics times =
            Arrays.stream(shop.batchTimes(stage), from, to).summaryStatistics();
        work = Math.max(work, shop.oven ? times.getMax() : (int) times.getSum());
      }
      int load = 0;
      for (int job = from; job < to; job++) {
        shop.size[job] = capacity ? between(0, 6) : 0;
        load += shop.size[job];
        if (maxTimes && oneIn(4)) {
          shop.maxTime[job] = Math.max(0, work - oneShort + between(0, longest));
        }
        if (job == from ? forced && oneIn(3) : forbidden && oneIn(4)) {
          shop.cut[job] = job == from ? Order.Cut.FORCED : Order.Cut.FORBIDDEN;
        }
      }
      int machine = shop.machine[from];
      mostJobs[machine] = Math.max(mostJobs[machine], to - from);
      mostLoad[machine] = Math.max(mostLoad[machine], load);
    }
    for (int index = 0; index < (shop.assigned ? mostJobs.length : 1); index++) {
      ShopData.BatchMachine machine = shop.batchMachines.get(index);
      machine.maxSize = maxSize ? Math.max(shop.minSize, mostJobs[index] - oneShort) : NONE;
      machine.capacity = capacity ? Math.max(1, mostLoad[index] - oneShort) : NONE;
    }
  }

  private void drawDates() {
    boolean stands = shop.line != Line.FABRICATION && has();
    if (stands) {
      int horizon = Arrays.stream(hiddenCompletions()).max().orElseThrow();
      for (ShopData.BatchMachine machine : shop.batchMachines) {
        for (int periods = between(0, 8); periods > 0; periods--) {
          int from = between(0, horizon);
          int length = oneIn(3) ? 0 : between(1, 5 * longest);
          machine.downtime.add(new ShopData.Period(from, from + length));
        }
      }
    }
    int[] done = hiddenCompletions();
    int horizon = Arrays.stream(done).max().orElseThrow();
    int step = 1 + horizon / shop.jobs;
    if (stands && oneIn(6)) {
      int closing = Math.max(0, horizon + between(-1, 5 * step));
      shop.batchMachines.get(0).downtime.add(new ShopData.Period(closing, NONE));
    }
    int percent = pick(50, 80, 90, 100, 100, 110);
    int noise = step * pick(0, 1, 4, 15);
    int undated = pick(0, 0, 0, 3, 8);
    int dated = random.nextInt(shop.jobs);
    int deadlines = has() ? pick(1, 4, 20) : 0;
    int slack = step * pick(0, 2, 10);
    int shortfall = oneIn(8) ? step : 0;
    for (int job = 0; job < shop.jobs; job++) {
      if (job == dated || random.nextInt(10) >= undated) {
        shop.due[job] = done[job] * percent / 100 + between(-noise, noise);
      }
      if (deadlines > 0 && oneIn(deadlines)) {
        shop.deadline[job] = Math.max(0, done[job] + between(-shortfall, slack));
      }
    }
  }

  private int[] hiddenCompletions() {
    PlainBatch batch = new PlainBatch(shop);
    long[] free = new long[batch.clocks];
    int[] done = new int[shop.jobs];
    for (int index = 1; index < cuts.size(); index++) {
      batch.endAt(cuts.get(index));
      while (batch.from > cuts.get(index - 1)) {
        batch.grow();
      }
      if (shop.isFirstOnMachine(batch.from)) {
        Arrays.fill(free, 0);
      }
      batch.run(free);
      for (int job = batch.from; job < batch.to; job++) {
        done[job] = (int) (batch.leavesWhole ? free[batch.clocks - 1] : batch.done[job]);
      }
    }
    return done;
  }

  private boolean has() {
    return oneIn(rarity);
  }

  private int spike(boolean hasSpikes) {
    return hasSpikes && oneIn(12) ? spikeFactor : 1;
  }

  private boolean oneIn(int cases) {
    return random.nextInt(cases) == 0;
  }

  private int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  private int pick(int... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private Line pick(Line... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
