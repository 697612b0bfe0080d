package dev.batchline.io.failure;

import java.util.List;

/** Bad input whose message has several lines, as a file's open questions do. */
public final class LongRefusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<String> details;

  /** Takes the lines, which need not be safe for a terminal yet. */
  public LongRefusal(List<String> lines) {
    super(lines.get(0));
    details = List.copyOf(lines.subList(1, lines.size()));
  }

  List<String> details() {
    return details;
  }
}
