package dev.batchline.search.jobshop;

import dev.batchline.search.anneal.SplitMix;
import java.util.List;

/**
 * The settings of a {@link Dispatcher}, and a shift of each order's priority. The well-known rules
 * are among them. Immutable.
 */
@SuppressWarnings("EnumOrdinal")
final class DispatchRule {
  /** Each but the last three is the weight of a time in a step's priority; less comes first. */
  enum RuleSetting {
    /** The time by which the step should begin. */
    DUE(1),
    /** In that, the work still to come, which is taken off the due date. */
    LEAD(2),
    /** The part of that time which lies in the past. Without it, all late steps are alike. */
    OVERDUE(0.5),
    /** The logarithm of the work still to come over the order's rate, in usual steps. */
    WORK_PER_RATE(5),
    ARRIVAL(0.5),
    TIME(1),
    SETUP(5),
    /** The room that the batch would leave empty, in usual steps. */
    EMPTY_ROOM(5),
    /** How much slower the step is here than on its fastest machine. */
    SLOWNESS(2),
    /** How many usual steps ahead a machine sees arrivals, and may wait for them. */
    FORESIGHT(0.3),
    /** A serial batch is closed once its work is so many times its setup. */
    SERIAL_WORK(3),
    /** If set, the steps are booked in the order of their priorities, each in the first gap. */
    BY_LIST(1);

    private final double usual;

    RuleSetting(double usual) {
      this.usual = usual;
    }
  }

  private static final RuleSetting[] SETTINGS = RuleSetting.values();

  private final double[] values;

  /** By job, what is added to the priority of each of its steps. */
  final double[] shifts;

  private DispatchRule(double[] values, double[] shifts) {
    this.values = values;
    this.shifts = shifts;
  }

  /** Returns the rules to begin with. The first takes little time whatever the shop. */
  static List<DispatchRule> wellKnown(int jobs) {
    DispatchRule none =
        new DispatchRule(new double[SETTINGS.length], new double[jobs])
            .with(RuleSetting.SERIAL_WORK, 3)
            .with(RuleSetting.SLOWNESS, 1);
    DispatchRule dueDate = none.with(RuleSetting.DUE, 1).with(RuleSetting.OVERDUE, 1);
    DispatchRule slack = dueDate.with(RuleSetting.LEAD, 1);
    DispatchRule apparentCost =
        slack
            .with(RuleSetting.LEAD, 2)
            .with(RuleSetting.OVERDUE, 0.1)
            .with(RuleSetting.WORK_PER_RATE, 5)
            .with(RuleSetting.SETUP, 5)
            .with(RuleSetting.EMPTY_ROOM, 5);
    return List.of(
        dueDate.with(RuleSetting.BY_LIST, 1),
        apparentCost,
        slack,
        apparentCost.with(RuleSetting.WORK_PER_RATE, 50).with(RuleSetting.SETUP, 30),
        dueDate,
        slack.with(RuleSetting.BY_LIST, 1).with(RuleSetting.SLOWNESS, 4),
        none.with(RuleSetting.WORK_PER_RATE, 5).with(RuleSetting.BY_LIST, 1),
        none.with(RuleSetting.ARRIVAL, 1));
  }

  double get(RuleSetting setting) {
    return values[setting.ordinal()];
  }

  DispatchRule with(RuleSetting setting, double value) {
    double[] changed = values.clone();
    changed[setting.ordinal()] = value;
    return new DispatchRule(changed, shifts);
  }

  DispatchRule withShifts(double[] other) {
    return new DispatchRule(values, other);
  }

  /** Returns the rule with one or two of its settings changed. */
  DispatchRule varied(SplitMix random) {
    RuleSetting setting = SETTINGS[random.below(SETTINGS.length)];
    double now = get(setting);
    double reach = random.flip() ? 1.4 : 4;
    boolean off = now > 0 && (setting == RuleSetting.BY_LIST || random.below(8) == 0);
    DispatchRule rule =
        with(setting, off ? 0 : (now > 0 ? now : setting.usual) * random.between(1 / reach, reach));
    return random.below(3) == 0 ? rule.varied(random) : rule;
  }
}
