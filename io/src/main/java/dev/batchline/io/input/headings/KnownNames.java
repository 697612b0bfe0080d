package dev.batchline.io.input.headings;

import dev.batchline.Line;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The known columns and their usual synonyms. */
public final class KnownNames {
  /** A heading's meaning. Of two headings with one meaning, the lower rank has it. */
  public record Match(String name, int rank) {}

  /** From this rank on, a heading names the jobs only if its cells are all there and differ. */
  public static final int WEAK = 3;

  public static final List<String> COLUMNS =
      List.of("job due weight release deadline setup size family batch max-time".split(" "));

  /** The columns that only a job shop has. */
  public static final List<String> OF_STEPS =
      List.of("follows", "needs", "wait", "max-wait", "lot-size", "started");

  private static final List<String> MACHINES =
      List.of("assembly", "disassembly", "common", "unique");
  private static final Map<String, Match> BY_KEY = new HashMap<>();

  /** Words that may follow a name without changing it, as in "Due Date" and "Job No". */
  private static final Set<String> TIME_WORDS =
      Set.of("time", "times", "date", "datetime", "duration", "by", "at", "on", "from");

  private static final Set<String> NAME_WORDS =
      Set.of("id", "no", "nr", "num", "number", "name", "code", "ref");

  static {
    for (List<String> names : List.of(COLUMNS, MACHINES)) {
      for (String name : names) {
        BY_KEY.put(name.replace("-", ""), new Match(name, 0));
        for (int rank = 1; rank <= WEAK; rank++) {
          for (String key : Vocabulary.synonyms("known." + name + "." + rank)) {
            BY_KEY.put(key, new Match(name, rank));
          }
        }
      }
    }
  }

  private KnownNames() {}

  /** Returns the machines that a line must have, by name. */
  public static List<String> machines(Line line) {
    return switch (line) {
      case ASSEMBLY -> List.of("assembly");
      case DISASSEMBLY -> List.of("disassembly");
      case FLOW, JOB_SHOP -> List.of();
      case FABRICATION -> List.of("common", "unique", "assembly");
    };
  }

  /** Returns the known name that a heading has, or "". */
  public static String of(Header header) {
    Match match = match(header);
    return match == null ? "" : match.name();
  }

  public static @Nullable Match match(Header header) {
    Match whole = BY_KEY.get(header.key());
    if (whole != null) {
      boolean qualified =
          !header.remark().isEmpty() && header.label().length() == header.text().length();
      return qualified && whole.rank() == 0 ? new Match(whole.name(), 1) : whole;
    }
    List<String> words = header.words();
    if (words.size() < 2) {
      return null;
    }
    Match stem = BY_KEY.get(String.join("", words.subList(0, words.size() - 1)));
    if (stem == null) {
      return null;
    }
    Set<String> endings =
        switch (stem.name()) {
          case "job", "family", "batch" -> NAME_WORDS;
          case "weight", "size", "max-time" -> Set.of();
          default -> TIME_WORDS;
        };
    return endings.contains(words.get(words.size() - 1))
        ? new Match(stem.name(), Math.max(1, stem.rank()))
        : null;
  }
}
