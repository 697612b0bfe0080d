package dev.batchline.io.options;

import dev.batchline.InputException;
import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.output.format.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A parsed command line. Each reading of a value refuses what does not fit, naming the option. */
public record Arguments(Command command, List<String> files, Map<Flag, List<String>> values) {

  /** Returns this command line with the answers to some questions. */
  public Arguments with(List<OptionValue> answers) {
    Arguments answered = this;
    for (OptionValue answer : answers) {
      Flag flag = Objects.requireNonNull(Flag.named(answer.option()));
      String value = answer.value();
      List<String> list =
          new ArrayList<>(flag.repeatable && !value.isEmpty() ? answered.all(flag) : List.of());
      list.removeIf(old -> old.equals(value) || flag.sameName(old, value));
      if (!answer.removes()) {
        list.add(value);
      }
      answered = answered.with(flag, list);
    }
    return answered;
  }

  /** Replaces an option's values; none removes the option. */
  public Arguments with(Flag flag, List<String> others) {
    Map<Flag, List<String>> changed = new EnumMap<>(Flag.class);
    changed.putAll(values);
    changed.compute(flag, (key, old) -> others.isEmpty() ? null : List.copyOf(others));
    return new Arguments(command, files, changed);
  }

  /**
   * Returns this command line over other options. Each of its options replaces the other's, except
   * that values of the form NAME=VALUE replace only those with their name.
   */
  Arguments over(Map<Flag, List<String>> defaults) {
    Arguments merged = new Arguments(command, files, defaults);
    for (Flag flag : values.keySet()) {
      List<String> list = new ArrayList<>(flag.label.contains("=") ? merged.all(flag) : List.of());
      all(flag).forEach(value -> list.removeIf(old -> flag.sameName(old, value)));
      list.addAll(all(flag));
      merged = merged.with(flag, list);
    }
    return merged;
  }

  /** Refuses a second file, unless the command solves several. */
  public void checkFileCount() {
    if (files.size() > 1 && command != Command.SOLVE) {
      throw new InputException(
          "'%s' takes one file, but there is also '%s'; remove it, or put quotes around a value with spaces."
              .formatted(command, files.get(1)));
    }
  }

  public boolean has(Flag flag) {
    return values.containsKey(flag);
  }

  /** Returns whether a switch is given, and not as {@code --switch=false}. */
  public boolean isOn(Flag flag) {
    return has(flag) && !"false".equalsIgnoreCase(text(flag));
  }

  public List<String> all(Flag flag) {
    return values.getOrDefault(flag, List.of());
  }

  public @Nullable String text(Flag flag) {
    return all(flag).isEmpty() ? null : all(flag).get(0);
  }

  public String text(Flag flag, String otherwise) {
    return Objects.requireNonNullElse(text(flag), otherwise);
  }

  /** Returns the value of an option with choices, as they spell it; "" if it is not given. */
  private String chosen(Flag flag) {
    String chosen = text(flag, "").strip().toLowerCase(Locale.ROOT);
    if (text(flag) != null && !flag.choices().contains(chosen)) {
      throw notAChoice(flag, text(flag, ""));
    }
    return chosen;
  }

  public <E extends Enum<E>> Optional<E> choice(Flag flag, E[] choices) {
    return Stream.of(choices).filter(choice -> Words.of(choice).equals(chosen(flag))).findAny();
  }

  /** Returns whether an option with two choices has the first, or null if it is not given. */
  @Nullable Boolean isFirstChoice(Flag flag) {
    return chosen(flag).isEmpty() ? null : chosen(flag).equals(flag.choices().get(0));
  }

  static InputException notAChoice(Flag flag, String text) {
    return refusal(flag, text, "is not known; give one of " + String.join(", ", flag.choices()));
  }

  public int count(Flag flag, int least, int otherwise) {
    return (int) whole(flag, least, Integer.MAX_VALUE, otherwise);
  }

  public long whole(Flag flag, long least, long most, long otherwise) {
    String text = text(flag);
    return text == null ? otherwise : whole(flag, text, least, most);
  }

  private static long whole(Flag flag, String text, long least, long most) {
    long value;
    try {
      value = Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      throw refusal(flag, text, "is not a whole number that fits 64 bits; write it like 3");
    }
    if (value < least) {
      throw refusal(flag, text, "is too small; give " + least + " or more");
    } else if (value > most) {
      throw refusal(flag, text, "is too large; give at most " + most);
    }
    return value;
  }

  /** Reads a list such as 2,3,1. */
  public int @Nullable [] counts(Flag flag) {
    String text = text(flag);
    return text == null
        ? null
        : Stream.of(text.split(",", -1))
            .mapToInt(item -> (int) whole(flag, item, 1, Integer.MAX_VALUE))
            .toArray();
  }

  public Map<String, String> pairs(Flag flag) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String text : all(flag)) {
      int sign = text.indexOf('=');
      String name = text.substring(0, Math.max(0, sign)).strip();
      if (name.isEmpty()) {
        throw refusal(flag, text, "is not of the form " + flag.label + "; add the name and an =");
      } else if (pairs.put(name, text.substring(sign + 1)) != null) {
        throw refusal(flag, name, "is given twice; give it once");
      }
    }
    return pairs;
  }

  /** Reads 10, 1.5s, 500ms, 2m or 1h 30min. */
  public @Nullable Duration duration(Flag flag) {
    String text = text(flag);
    if (text == null) {
      return null;
    }
    String rest = text.strip().toLowerCase(Locale.ROOT);
    Matcher part = Pattern.compile(" *(\\d+\\.?\\d*|\\.\\d+) *([a-z]*)").matcher(rest);
    BigDecimal nanos = BigDecimal.ZERO;
    int at = 0;
    do {
      long unit = part.region(at, rest.length()).lookingAt() ? nanosIn(part.group(2)) : 0;
      if (unit == 0 || (part.group(2).isEmpty() && at > 0)) {
        throw refusal(flag, text, "is not a length of time; write it like 10s, 500ms or 2m");
      }
      nanos = nanos.add(new BigDecimal(part.group(1)).multiply(BigDecimal.valueOf(unit)));
      at = part.end();
    } while (at < rest.length());
    return Duration.ofNanos(
        nanos.min(BigDecimal.valueOf(Long.MAX_VALUE)).setScale(0, RoundingMode.UP).longValue());
  }

  private static long nanosIn(String unit) {
    return switch (unit) {
      case "ms" -> 1_000_000L;
      case "", "s", "sec", "secs", "second", "seconds" -> 1_000_000_000L;
      case "m", "min", "mins", "minute", "minutes" -> 60_000_000_000L;
      case "h", "hr", "hrs", "hour", "hours" -> 3_600_000_000_000L;
      default -> 0;
    };
  }

  static InputException refusal(Flag flag, String text, String problem) {
    return new InputException(flag + " '" + text + "' " + problem + ".");
  }
}
