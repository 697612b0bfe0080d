package dev.batchline.io.output.text;

import dev.batchline.Status;
import dev.batchline.io.input.OrderFile;
import java.util.ArrayList;
import java.util.List;

/** What a report begins with, in the terminal and on its page. */
public record Heading(
    OrderFile file, Status status, String headline, List<String> notes, List<String> setting) {
  public List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(headline));
    lines.addAll(notes);
    lines.add("");
    lines.addAll(Setting.ledByFile(file, setting));
    return lines;
  }

  /** Returns the status as a warning, for a form that has no place for it. */
  public String asWarning() {
    return (headline + ". " + String.join(" ", notes)).strip();
  }
}
