package dev.batchline.io.input;

import static dev.batchline.io.input.table.Table.quote;

import dev.batchline.io.input.file.TableReader;
import dev.batchline.io.input.questions.OpenQuestion;
import dev.batchline.io.input.settings.TableFiles;
import dev.batchline.io.input.settings.TableSource;
import dev.batchline.io.input.table.ShopTableKind;
import dev.batchline.io.input.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a job shop's tables among the other sheets of the orders' workbook. */
final class ShopSheets {
  private final String name;
  private final TableFiles files;
  private final Table orders;
  private final Map<String, List<String>> found = new HashMap<>();

  /** The workbook has this name among the files. */
  ShopSheets(String name, TableFiles files, Table orders) {
    this.name = name;
    this.files = files;
    this.orders = orders;
  }

  /** Returns the sheet with the table of an option such as --machines, if there is one. */
  synchronized @Nullable TableSource find(String option) {
    String kind = option.substring(2);
    List<String> sheets = found.computeIfAbsent(kind, this::search);
    if (sheets.size() > 1) {
      OpenQuestion question = new OpenQuestion("Several sheets could hold the " + kind + ".");
      sheets.forEach(sheet -> question.choice("this one", option, name + "#" + sheet));
      throw question;
    }
    return sheets.isEmpty() ? null : new TableSource(option, name, sheets.get(0), files);
  }

  /** Returns the sheet on which a saved plan keeps the table of an option. */
  static String savedName(String option) {
    return "Shop " + option.substring(2);
  }

  /** A sheet that is named after the table wins over those that only look like it. */
  private List<String> search(String kind) {
    ShopTableKind search = ShopTableKind.valueOf(kind.toUpperCase(Locale.ROOT));
    List<String> sheets = new ArrayList<>(TableReader.sheetsHolding(files.open(name), search));
    sheets.removeIf(sheet -> orders.notes().contains("Sheet " + quote(sheet)));
    if (orders.plan().isSaved()) {
      return sheets.stream().filter(savedName("--" + kind)::equals).toList();
    }
    String stem = kind.substring(0, kind.length() - 1);
    List<String> named =
        sheets.stream().filter(sheet -> sheet.toLowerCase(Locale.ROOT).startsWith(stem)).toList();
    return named.isEmpty() ? sheets : named;
  }
}
