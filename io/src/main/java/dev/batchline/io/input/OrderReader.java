package dev.batchline.io.input;

import dev.batchline.InputException;
import dev.batchline.io.input.columns.ColumnRules;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.file.FileOptions;
import dev.batchline.io.input.file.TableReader;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.input.questions.Question;
import dev.batchline.io.input.rows.RowFilter;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.shop.ShopTable;
import dev.batchline.io.input.table.OrderHeaderSearch;
import dev.batchline.io.input.table.Table;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads an order table from CSV, TSV or .xlsx. Its messages do not name the file. */
public final class OrderReader {
  private static final int MAX_QUESTIONS = 30;

  private final String name;
  private final Table table;
  private final List<String> fileWarnings;
  private final ShopTable.Cache shopTables = new ShopTable.Cache();

  private OrderReader(String name, Table table, List<String> fileWarnings) {
    this.name = name;
    this.table = table;
    this.fileWarnings = fileWarnings;
  }

  /**
   * Loads a file's table, which can then be read under any number of options.
   *
   * @param in the bytes, which are left open; or null to open the file {@code name}
   * @throws InputException if the file holds no table
   */
  public static OrderReader open(String name, @Nullable InputStream in, ReadOptions options) {
    FileOptions file =
        new FileOptions(
            options.sheet(),
            options.encoding(),
            new OrderHeaderSearch(options.shop().line(), options.columns().headers()));
    List<String> warnings = new ArrayList<>();
    Table table =
        in == null ? TableReader.read(name, file, warnings) : TableReader.read(in, file, warnings);
    return new OrderReader(name, table, warnings);
  }

  /**
   * Reads a file, and refuses it at its first question or fault.
   *
   * @throws InputException if there is one
   */
  public static OrderFile read(String name, ReadOptions options) {
    return open(name, null, options).attempt(options).settled();
  }

  /** Reads a stream as {@link #read(String, ReadOptions)} reads a file, and leaves it open. */
  public static OrderFile read(String name, InputStream in, ReadOptions options) {
    return open(name, in, options).attempt(options).settled();
  }

  /**
   * Finds all open questions. At each, it assumes the first answer and reads again, so it also
   * finds those that follow from an answer.
   *
   * @param options gives the user's options with some answers added
   */
  public Inspection inspect(Function<List<OptionValue>, ReadOptions> options) {
    List<Question> questions = new ArrayList<>();
    while (true) {
      Inspection last = attempt(options.apply(Question.firstAnswers(questions)));
      String fault = last.fault();
      if (!last.questions().isEmpty()) {
        Question question = last.questions().get(0);
        if (!questions.contains(question) && questions.size() < MAX_QUESTIONS) {
          questions.add(question);
          continue;
        }
        fault = question.text();
      }
      return new Inspection(name, last.columns(), List.copyOf(questions), fault, last.orders());
    }
  }

  /** Reads up to the first question or fault. */
  private Inspection attempt(ReadOptions options) {
    return edited(options, (rows, layout) -> {});
  }

  /**
   * Reads up to the first question or fault, and lets {@code edit} change a copy of the chosen rows
   * once each column has its meaning.
   */
  public Inspection edited(ReadOptions options, BiConsumer<Table, Layout> edit) {
    List<String> warnings = new ArrayList<>(fileWarnings);
    Layout layout = new Layout(table, options, warnings);
    try {
      RowFilter chosen = RowFilter.apply(table, options, warnings);
      layout = new Layout(chosen.table(), options, warnings);
      ColumnRules.apply(layout, chosen.columns(), chosen.status());
      edit.accept(chosen.table(), layout);
      OrderFile orders =
          new Orders(chosen.table(), layout, options, shopTables, warnings)
              .toFile(name, chosen.notes());
      return new Inspection(name, layout.readings(), List.of(), null, orders);
    } catch (OpenQuestion open) {
      Question question = open.question();
      return question.choices().isEmpty()
          ? new Inspection(name, layout.readings(), List.of(), question.text(), null)
          : new Inspection(name, layout.readings(), List.of(question), null, null);
    } catch (InputException e) {
      return new Inspection(
          name, layout.readings(), List.of(), String.valueOf(e.getMessage()), null);
    }
  }
}
