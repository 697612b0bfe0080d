package dev.batchline.io.input;

import dev.batchline.InputException;
import dev.batchline.io.input.columns.ColumnRules;
import dev.batchline.io.input.columns.Layout;
import dev.batchline.io.input.columns.StepColumns;
import dev.batchline.io.input.columns.StepTable;
import dev.batchline.io.input.file.TableReader;
import dev.batchline.io.input.jobshop.OpenSteps;
import dev.batchline.io.input.jobshop.Routings;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.input.questions.Question;
import dev.batchline.io.input.rows.RowFilter;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.settings.ShopOptions;
import dev.batchline.io.input.settings.ShopTables;
import dev.batchline.io.input.settings.TableFiles;
import dev.batchline.io.input.settings.TableSource;
import dev.batchline.io.input.shop.TableCache;
import dev.batchline.io.input.table.ColumnFinder;
import dev.batchline.io.input.table.HeaderSearch;
import dev.batchline.io.input.table.OrderHeaderSearch;
import dev.batchline.io.input.table.Table;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads an order table from CSV, TSV or .xlsx. Its messages do not name the file. */
public final class OrderReader {
  private static final int MAX_QUESTIONS = 30;
  private static final int MAX_KEPT = 64 << 20;

  private final String name;
  private final Table table;
  private final List<String> fileWarnings;
  private final @Nullable ShopSheets sheets;
  private final TableCache shopTables = new TableCache();

  private OrderReader(
      String name, Table table, List<String> fileWarnings, @Nullable TableFiles files) {
    boolean more =
        table.plan().isSaved()
            || table.notes().stream().anyMatch(note -> note.startsWith("Sheet "));
    sheets = files != null && more ? new ShopSheets(name, files, table) : null;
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
    HeaderSearch search = new OrderHeaderSearch(options.shop().line(), options.columns().headers());
    List<String> warnings = new ArrayList<>();
    TableReader reader = new TableReader(options.sheet(), options.encoding(), search, warnings);
    if (in == null) {
      TableFiles files = new File(name).isFile() ? TableFiles.onDisk() : null;
      return new OrderReader(name, reader.read(name, null), warnings, files);
    }
    // A stream can be read only once, and a workbook's other sheets may be needed.
    try {
      InputStream source = new BufferedInputStream(in);
      source.mark(1);
      int first = source.read();
      source.reset();
      byte[] bytes = first == 'P' || first == 0xD0 ? source.readNBytes(MAX_KEPT) : new byte[0];
      TableFiles files = bytes.length < MAX_KEPT ? TableFiles.of(Map.of(name, bytes)) : null;
      return new OrderReader(name, reader.read(name, rewound(bytes, source)), warnings, files);
    } catch (IOException e) {
      throw TableReader.unreadable(e);
    }
  }

  /** Returns the whole stream again. Reading to its end does not close it. */
  private static InputStream rewound(byte[] read, InputStream rest) throws IOException {
    PushbackInputStream all = new PushbackInputStream(rest, read.length + 1);
    all.unread(read);
    return all;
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
      Inspection last = edited(options.apply(Question.firstAnswers(questions)), layout -> {});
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

  public boolean isSavedPlan() {
    return table.plan().batch() != null;
  }

  /**
   * Reads up to the first question or fault, and lets {@code edit} change a copy of the chosen rows
   * once each column has its meaning.
   */
  public Inspection edited(ReadOptions typed, Consumer<Layout> edit) {
    List<String> warnings = new ArrayList<>(fileWarnings);
    Layout layout = new Layout(table, typed, warnings);
    try {
      ReadOptions options = isJobShop(typed) ? typed.asJobShop(tables(typed)) : typed;
      boolean saved = StepTable.isSavedPlan(table);
      RowFilter chosen =
          saved
              ? OpenSteps.ofSavedPlan(table, options, warnings)
              : RowFilter.apply(table, options, warnings);
      if (saved) {
        layout = StepTable.layout(chosen.table(), options, warnings);
      } else {
        Table rows = chosen.table();
        if (options.shop().isJobShop() && options.shop().tables().routings() != null) {
          rows = new Routings(rows, options, shopTables, warnings).join();
        }
        layout = new Layout(rows, options, warnings);
        new ColumnRules(layout).apply(chosen.columns(), chosen.status());
      }
      edit.accept(layout);
      OrderFile orders =
          options.shop().isJobShop()
              ? new JobShopOrders(layout, shopTables).toFile(name, chosen)
              : new Orders(layout, shopTables).toFile(name, chosen.notes());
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

  /** Returns whether the options or, where they name no line, the file call for a job shop. */
  private boolean isJobShop(ReadOptions options) {
    ShopOptions shop = options.shop();
    if (shop.isJobShop() || StepTable.isSavedPlan(table)) {
      return true;
    } else if (shop.lineChosen() || options.rows().operations() != null) {
      return false;
    }
    StepColumns columns = new StepColumns(table, options);
    return shop.tables().routings() != null
        || (shop.lots().isAsked()
            && (shop.batchingChosen() || shop.tables().machines() != null)
            && !new ColumnFinder(table).hasHeading("assembly"))
        || (!table.plan().isSaved()
            && (columns.listsSteps()
                || (columns.product() != null && sheet("--routings") != null)));
  }

  /** A list that has its own times needs no routings, whatever else the workbook holds. */
  private @Nullable TableSource sheet(String option) {
    return sheets == null
            || (option.equals("--routings") && table.first(StepColumns::holdsTimes) != null)
        ? null
        : sheets.find(option);
  }

  /**
   * Returns the shop's tables: those of the options, and for a job shop those among the workbook's
   * sheets.
   */
  public ShopTables tables(ReadOptions typed) {
    return isJobShop(typed) ? typed.shop().tables().orElse(this::sheet) : typed.shop().tables();
  }
}
