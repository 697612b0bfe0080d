package dev.batchline.io.output;

import com.fasterxml.jackson.jr.ob.JSON;
import dev.batchline.InputException;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.output.data.PlanWorkbook;
import dev.batchline.io.output.format.CellTable;
import dev.batchline.io.output.format.Json;
import dev.batchline.io.output.format.Terminal;
import dev.batchline.io.output.page.Templates;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a command has to say, to be printed or saved in any form. For one thread at a time. */
public abstract class Report {
  private final Set<String> warnings = new LinkedHashSet<>();

  /** The template of its page, which is given this report; empty if it has no page. */
  private final String template;

  Report(String template) {
    this.template = template;
  }

  /**
   * Checks that {@link #save} can be expected to work, before any time is spent on solving.
   *
   * @throws InputException if the extension is unknown or the place cannot be written
   */
  public static void checkOutput(Path file, boolean comparison) {
    FileType type = FileType.of(file);
    if (comparison && (type == FileType.SVG || type == FileType.XLSX)) {
      throw new InputException(
          "A comparison of plans cannot be saved as %s; end the name in .html, .json or .csv."
              .formatted(file));
    }
    AtomicFile.check(file);
  }

  /** Refuses a file whose type cannot hold a plan for these orders. */
  public static void checkFits(Path file, OrderFile orders) {
    if (FileType.of(file) == FileType.XLSX) {
      PlanWorkbook.checkFits(file.toString(), orders);
    }
  }

  /** Returns what the user should know about the printing and saving so far, safe to print. */
  public final List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the summary for people, which is safe to print. */
  public final String text() {
    return lines().stream().map(line -> Terminal.safe(line) + "\n").collect(Collectors.joining());
  }

  /**
   * Prints in UTF-8, leaving the stream flushed and open.
   *
   * @param terminal whether the stream is a terminal, where even CSV must not hold live escapes
   */
  public final void print(Format format, OutputStream out, boolean terminal) throws IOException {
    switch (format) {
      case TABLE -> out.write(text().getBytes(StandardCharsets.UTF_8));
      case JSON -> Json.writeResult(out, this::json);
      case CSV -> {
        CellTable table = csv();
        if (table != null) {
          table.writeCsv(out, terminal);
        }
        explainCsv();
      }
    }
    out.flush();
  }

  /**
   * Saves in the form that the extension names. The file is replaced whole or not at all.
   *
   * @throws InputException if it cannot be written
   */
  public final void save(Path file) {
    FileType type = FileType.of(file);
    if (has(type)) {
      AtomicFile.write(file, out -> write(type, out));
    } else {
      declineToSave(file);
    }
  }

  /** Returns whether this report has a form. Without a plan, for one, there is no chart. */
  public boolean has(FileType type) {
    boolean page = type == FileType.HTML && !template.isEmpty();
    return page || type == FileType.JSON || type == FileType.CSV;
  }

  /**
   * Writes the bytes that {@link #save} would put in a file, leaving the stream flushed and open.
   *
   * @throws InputException before any byte, unless this report {@link #has} the form and fits it
   */
  public final void write(FileType type, OutputStream out) throws IOException {
    if (!has(type)) {
      throw new InputException("This result has no " + type.extension() + " form; choose another.");
    }
    switch (type) {
      case JSON -> Json.writeResult(out, this::json);
      case CSV -> Objects.requireNonNull(csv()).writeCsvFile(out);
      case XLSX, SVG, HTML -> document(type, out);
    }
    out.flush();
  }

  abstract List<String> lines();

  abstract void json(Json json);

  abstract @Nullable CellTable csv();

  /** Gives the status as a warning unless it is optimal, since CSV has no place for it. */
  void explainCsv() {}

  /** Warns or refuses, when asked to save a form that this report does not have. */
  void declineToSave(Path file) {
    String forms = has(FileType.HTML) ? ".html, .json or .csv." : ".json or .csv.";
    throw new InputException("Cannot save " + file + "; end the name in " + forms);
  }

  /** Writes a workbook, chart or page that this report {@link #has}. */
  void document(FileType type, OutputStream out) throws IOException {
    Templates.render(template, this, out);
  }

  final void warn(String warning) {
    warnings.add(Terminal.safe(warning));
  }
}
