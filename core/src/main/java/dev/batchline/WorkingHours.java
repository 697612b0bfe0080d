package dev.batchline;

import dev.batchline.model.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * When a machine works: shifts that repeat, less holidays, plus extra shifts. All numbers are
 * calendar time since the start, in the problem's unit. Immutable.
 */
public final class WorkingHours extends ValueObject<WorkingHours> {
  /** The time from one moment up to a later one. */
  public record Span(BigDecimal from, BigDecimal to) {
    /** Refuses a span that ends before it starts, or has over 6 decimal places. */
    public Span {
      from = Decimals.exact(from, "start", "a shift");
      to = Decimals.exact(to, "end", "a shift");
      if (to.compareTo(from) < 0) {
        throw new InputException(
            "The shift from " + from + " to " + to + " ends before it starts; swap the two.");
      }
    }

    /** Returns the span between any two numbers. */
    public static Span of(Number from, Number to) {
      return new Span(
          Decimals.exact(from, "start", "a shift"), Decimals.exact(to, "end", "a shift"));
    }
  }

  /** The most shifts that may lie between the start and the last holiday or extra shift. */
  public static final int MAX_SHIFTS = 1_000_000;

  /** Work never pauses. */
  public static final WorkingHours ALWAYS = every(1, List.of(Span.of(0, 1)));

  private final BigDecimal period;
  private final List<Span> shifts;
  private List<Span> holidays = List.of();
  private List<Span> extraShifts = List.of();

  private WorkingHours(BigDecimal period, List<Span> shifts) {
    this.period = period;
    this.shifts = shifts;
  }

  /**
   * Returns hours in which these shifts come again after each period, such as a week. Shifts may
   * overlap, and may be given for any period, an earlier one too.
   */
  public static WorkingHours every(Number period, List<Span> shifts) {
    BigDecimal length = Decimals.nonNegative(period, "period", "the working hours");
    if (length.signum() == 0) {
      throw new InputException("The working hours repeat after 0; give a period such as a week.");
    }
    List<Span> folded = new ArrayList<>();
    for (Span shift : shifts) {
      BigDecimal from = shift.from.subtract(floor(shift.from, length));
      BigDecimal to = from.add(shift.to.subtract(shift.from).min(length));
      folded.add(new Span(from, to.min(length)));
      folded.add(new Span(BigDecimal.ZERO, to.subtract(length).max(BigDecimal.ZERO)));
    }
    return new WorkingHours(length, merged(folded.stream()));
  }

  /** Returns these hours without the repeating shifts between two moments. */
  public WorkingHours closed(Number from, Number to) {
    return with(copy -> copy.holidays = joined(holidays, Span.of(from, to)));
  }

  /** Returns these hours with one extra shift, which is worked on a holiday too. */
  public WorkingHours plus(Number from, Number to) {
    return with(copy -> copy.extraShifts = joined(extraShifts, Span.of(from, to)));
  }

  /** Returns the time after which the shifts repeat. */
  public BigDecimal period() {
    return period;
  }

  /** Returns the repeating shifts between 0 and the {@link #period}, in order. */
  public List<Span> shifts() {
    return shifts;
  }

  /** Returns what was {@link #closed}, in order. */
  public List<Span> holidays() {
    return holidays;
  }

  /** Returns the extra shifts, in order. */
  public List<Span> extraShifts() {
    return extraShifts;
  }

  /** Returns whether work never pauses. */
  public boolean isAlways() {
    return isRoundTheClock() && holidays.isEmpty();
  }

  private boolean isRoundTheClock() {
    return shifts.equals(List.of(new Span(BigDecimal.ZERO, period)));
  }

  /**
   * Returns the stretches of work between two moments, in order and cut off at both.
   *
   * @throws InputException if there would be more than {@link #MAX_SHIFTS}
   */
  public List<Span> openBetween(Number from, Number to) {
    Span range = Span.of(from, to);
    List<Span> open = new ArrayList<>(extraShifts);
    int holiday = 0;
    for (Span shift : repeatedIn(range)) {
      BigDecimal at = shift.from;
      for (; holiday < holidays.size(); holiday++) {
        Span closed = holidays.get(holiday);
        open.add(new Span(at, closed.from.min(shift.to).max(at)));
        at = at.max(closed.to);
        if (at.compareTo(shift.to) >= 0) {
          break;
        }
      }
      open.add(new Span(at, shift.to.max(at)));
    }
    return merged(open.stream().map(span -> within(span, range)));
  }

  /** Returns the time that is worked between two moments. */
  public BigDecimal workedBetween(Number from, Number to) {
    return Decimals.tidy(
        openBetween(from, to).stream()
            .map(span -> span.to.subtract(span.from))
            .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  private List<Span> repeatedIn(Span range) {
    if (isRoundTheClock() || shifts.isEmpty()) {
      return shifts.isEmpty() ? List.of() : List.of(range);
    }
    BigDecimal most = period.multiply(BigDecimal.valueOf(MAX_SHIFTS / shifts.size()));
    if (range.to.subtract(range.from).compareTo(most) > 0) {
      throw new InputException(
          "The working hours have over "
              + MAX_SHIFTS
              + " shifts up to "
              + range.to.toPlainString()
              + "; check the unit, and the dates of holidays and extra shifts.");
    }
    List<Span> all = new ArrayList<>();
    for (BigDecimal at = floor(range.from, period); at.compareTo(range.to) < 0; ) {
      for (Span shift : shifts) {
        all.add(new Span(at.add(shift.from), at.add(shift.to)));
      }
      at = at.add(period);
    }
    return all;
  }

  private static BigDecimal floor(BigDecimal time, BigDecimal period) {
    return time.divide(period, 0, RoundingMode.FLOOR).multiply(period);
  }

  private static Span within(Span span, Span range) {
    BigDecimal from = span.from.max(range.from);
    return new Span(from, span.to.min(range.to).max(from));
  }

  private static List<Span> joined(List<Span> spans, Span another) {
    return merged(Stream.concat(spans.stream(), Stream.of(another)));
  }

  /** Sorts the spans, joins those that touch, and drops those of no length. */
  private static List<Span> merged(Stream<Span> spans) {
    List<Span> merged = new ArrayList<>();
    for (Span span : spans.sorted(Comparator.comparing(Span::from)).toList()) {
      Span last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
      if (last != null && span.from.compareTo(last.to) <= 0) {
        merged.set(merged.size() - 1, new Span(last.from, last.to.max(span.to)));
      } else if (span.from.compareTo(span.to) < 0) {
        merged.add(span);
      }
    }
    return List.copyOf(merged);
  }

  @Override
  List<?> parts() {
    return List.of(period, shifts, holidays, extraShifts);
  }

  @Override
  public String toString() {
    return isAlways() ? "always" : shifts.size() + " shifts every " + period.toPlainString();
  }
}
