package dev.batchline.io.output;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.Result;
import dev.batchline.Schedule;
import dev.batchline.Tradeoff;
import dev.batchline.io.input.Inspection;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.PlanOutline;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.answer.Reordering;
import dev.batchline.io.output.data.PlanWorkbook;
import dev.batchline.io.output.text.Comparison;
import dev.batchline.io.output.text.Curve;
import dev.batchline.io.output.text.PlanDiff;
import dev.batchline.io.output.text.Terminal;
import dev.batchline.spi.Criterion;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a command has to say, ready to be printed or saved in any form. For one thread at a time.
 */
public abstract class Report {
  private final Set<String> warnings = new LinkedHashSet<>();

  Report() {}

  /** Reports a solve, scoring its plan by each of {@code all} that applies. */
  public static Report solved(
      OrderFile file,
      Objectives all,
      Criterion objective,
      @Nullable Criterion then,
      Result result,
      boolean resequenced) {
    return of(Answer.solved(file, all.criteria(), objective, then, result, resequenced));
  }

  /** Reports a given plan, beside the best one for the same order if that was sought. */
  public static Report evaluated(
      OrderFile file,
      Objectives all,
      Criterion objective,
      Schedule given,
      @Nullable Result optimum) {
    return of(Answer.evaluated(file, all.criteria(), objective, given, optimum));
  }

  /** Reports one result for each objective, each scored by all of them. */
  public static Report compared(
      OrderFile file,
      List<? extends Criterion> objectives,
      List<Result> results,
      Reordering reordering) {
    List<Answer> answers = new ArrayList<>();
    for (int at = 0; at < objectives.size(); at++) {
      answers.add(
          Answer.solved(file, objectives, objectives.get(at), null, results.get(at), reordering));
    }
    return new ComparisonReport(new Comparison(file, answers));
  }

  /** Reports the plans that no other betters in both criteria. It saves as a comparison does. */
  public static Report tradeoff(
      OrderFile file,
      Objectives all,
      Criterion objective,
      Criterion against,
      Tradeoff tradeoff,
      Reordering reordering) {
    return new TradeoffReport(
        new Curve(file, all.criteria(), objective, against, tradeoff, reordering));
  }

  /** Reports an answer that has been worked out already, such as a promise. */
  public static Report of(Answer answer) {
    return new PlanReport(answer);
  }

  /** Reports why a job ends when it does; if there is no plan, why not. */
  public static Report explained(Answer answer, int job) {
    return answer.schedule == null ? new PlanReport(answer) : new ExplanationReport(answer, job);
  }

  /** Sets two plans side by side. It saves as a comparison does. */
  public static Report diff(PlanOutline before, PlanOutline after) {
    return new DiffReport(new PlanDiff(before, after));
  }

  /** Reports how a file is read, with the command that would plan it. */
  public static Report inspected(Inspection inspection, String command) {
    return new InspectionReport(inspection, command);
  }

  /** Lists the objectives. */
  public static Report objectives(Objectives all) {
    return new ObjectivesReport(all.criteria());
  }

  /** Reports a file that was refused, among several. Only its JSON form prints anything. */
  public static Report failed(String file, String message, int exitCode) {
    return new FailureReport(file, message, exitCode);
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
          "A comparison of plans cannot be saved as "
              + file
              + "; end the name in .html, .json or .csv.");
    }
    AtomicFile.check(file);
  }

  /**
   * Checks that a plan for these orders fits the file's type.
   *
   * @throws InputException if it does not
   */
  public static void checkFits(Path file, OrderFile orders) {
    if (FileType.of(file) == FileType.XLSX) {
      PlanWorkbook.checkFits(file.toString(), orders);
    }
  }

  /** Returns what the user should know about the printing and saving so far, safe to print. */
  public final List<String> warnings() {
    return List.copyOf(warnings);
  }

  /**
   * Prints in UTF-8, leaving the stream flushed and open.
   *
   * @param terminal whether the stream is a terminal, where even CSV must not hold live escapes
   */
  public final void print(Format format, OutputStream out, boolean terminal) throws IOException {
    switch (format) {
      case JSON -> json(out);
      case CSV -> {
        csv(out, terminal);
        explainCsv();
      }
      case TABLE -> {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        table(text);
        text.flush();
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
    return type == FileType.JSON || type == FileType.CSV;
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
      case JSON -> json(out);
      case CSV -> {
        // Without a byte-order mark, Excel reads the file in the local code page.
        out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
        csv(out, false);
      }
      case XLSX, SVG, HTML -> document(type, out);
    }
    out.flush();
  }

  abstract void table(Writer out) throws IOException;

  abstract void json(OutputStream out) throws IOException;

  abstract void csv(OutputStream out, boolean terminal) throws IOException;

  /** Gives the status as a warning unless it is optimal, since CSV has no place for it. */
  void explainCsv() {}

  /** Warns or refuses, when asked to save a form that this report does not have. */
  void declineToSave(Path file) {
    String forms = has(FileType.HTML) ? ".html, .json or .csv." : ".json or .csv.";
    throw new InputException("Cannot save " + file + "; end the name in " + forms);
  }

  /** Writes a workbook, chart or page that this report {@link #has}. */
  void document(FileType type, OutputStream out) throws IOException {
    throw new IllegalStateException("This report has no " + type + " form");
  }

  final void warn(String warning) {
    warnings.add(Terminal.safe(warning));
  }
}
