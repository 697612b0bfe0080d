package dev.batchline.workbench;

import com.fasterxml.jackson.jr.ob.JSON;
import dev.batchline.InputException;
import dev.batchline.Order;
import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.options.Flag;
import dev.batchline.io.output.text.Words;
import dev.batchline.workbench.session.NamedFile;
import dev.batchline.workbench.session.OrderEdits;
import dev.batchline.workbench.session.Session;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A JSON object from the page, whose "kind" says what to do. Absent fields are empty. */
final class PageRequest {
  private static final int MOST_SEARCH_SECONDS = 3_600;

  /** A request that the page would not send. */
  static final class Malformed extends RuntimeException {
    private static final long serialVersionUID = 1;

    Malformed(String problem) {
      super("The request is not understood: " + problem + ".");
    }
  }

  private final Map<?, ?> fields;

  private PageRequest(@Nullable Object json) {
    if (!(json instanceof Map<?, ?> map)) {
      throw new Malformed("a JSON object is missing");
    }
    fields = map;
  }

  static PageRequest parse(byte[] json) {
    try {
      return new PageRequest(JSON.std.anyFrom(json));
    } catch (IOException e) {
      throw new Malformed("it is not JSON");
    }
  }

  void applyTo(Session session) {
    String order = text("order");
    switch (text("kind")) {
      case "answer" -> session.editInputs(edits -> edits.answer(answers()));
      case "shop" -> describeShop(session);
      case "move" ->
          session.editOrders(edits -> edits.move(order, text("machine"), text("before")));
      case "set" -> session.editOrders(edits -> edits.set(order, cells()));
      case "rush" ->
          session.editOrders(edits -> edits.rush(order, text("like"), text("machine"), cells()));
      case "remove" -> session.editOrders(edits -> edits.remove(order));
      case "cut" -> session.editOrders(edits -> edits.cut(order, cut()));
      case "freeze" -> session.editOrders(edits -> edits.freeze(order));
      case "unfreeze" -> session.editOrders(OrderEdits::unfreeze);
      case "undo" -> session.undo();
      case "redo" -> session.redo();
      case "improve" ->
          session.improve(Duration.ofSeconds(number("seconds", 1, MOST_SEARCH_SECONDS)));
      case "tradeoff" -> session.tradeoff(text("against"));
      case "pick" -> session.pick(number("point", 0, Integer.MAX_VALUE));
      case "stop" -> session.stop();
      default -> throw new Malformed("its kind is not known");
    }
  }

  private void describeShop(Session session) {
    Map<Flag, List<String>> options = new EnumMap<>(Flag.class);
    for (OptionValue given : answers()) {
      Flag flag = settable(given.option(), given.value());
      if (options.containsKey(flag) && !flag.repeatable) {
        throw new InputException(flag + " is given twice; give it once.");
      }
      options.computeIfAbsent(flag, key -> new ArrayList<>()).add(given.value());
    }
    Map<String, byte[]> loaded = session.snapshot().current().draft().inputs().tables();
    Map<String, byte[]> tables = new HashMap<>();
    for (PageRequest table : list("tables")) {
      Flag flag = Flag.named(table.text("option"));
      String name = NamedFile.plainName(table.text("name"));
      byte[] bytes =
          table.fields.containsKey("content") ? table.bytes("content") : loaded.get(name);
      if (flag == null || !flag.namesTable()) {
        throw new Malformed("that option takes no table");
      } else if (bytes == null) {
        throw new InputException(
            "The table " + name + " for " + flag + " is not loaded; choose that file in the form.");
      }
      String sheet = table.text("sheet").isBlank() ? "" : "#" + table.text("sheet").strip();
      options.put(flag, List.of(addTable(flag, new NamedFile(name, bytes), tables) + sheet));
    }
    session.editInputs(edits -> edits.describe(options, tables));
  }

  /** Adds a table, under another name if a different one has its own, and returns the name. */
  static String addTable(Flag flag, NamedFile file, Map<String, byte[]> tables) {
    boolean free = Arrays.equals(tables.getOrDefault(file.name, file.bytes), file.bytes);
    String name = free ? file.name : NamedFile.plainName(Words.of(flag) + "-" + file.name);
    tables.put(name, file.bytes);
    return name;
  }

  private List<OptionValue> answers() {
    List<OptionValue> answers = new ArrayList<>();
    for (PageRequest answer : list("options")) {
      Flag flag = settable(answer.text("option"), answer.text("value"));
      answers.add(new OptionValue(flag.toString(), answer.text("value"), false));
    }
    return answers;
  }

  /** The page may set what a shop file may, except that it sends tables and never names them. */
  private static Flag settable(String option, String value) {
    Flag flag = Flag.named(option);
    if (flag == null || !flag.belongsInShopFile()) {
      throw new InputException(
          "The workbench cannot take "
              + Table.quote(option)
              + " from the page; give it on the command line.");
    } else if (flag.namesTable(value)) {
      throw new InputException(
          flag + " cannot name a file here; choose the file in the form, or type its rows.");
    }
    return flag;
  }

  private Order.Cut cut() {
    for (Order.Cut cut : Order.Cut.values()) {
      if (Words.of(cut).equals(text("cut"))) {
        return cut;
      }
    }
    throw new Malformed("'cut' is not free, forced or forbidden");
  }

  private Map<String, String> cells() {
    Map<String, String> cells = new LinkedHashMap<>();
    list("cells").forEach(cell -> cells.put(cell.text("heading"), cell.text("text")));
    return cells;
  }

  private String text(String field) {
    Object value = fields.get(field);
    if (value != null && !(value instanceof String)) {
      throw new Malformed("'" + field + "' is not text");
    }
    return Objects.toString(value, "");
  }

  private byte[] bytes(String field) {
    try {
      return Base64.getDecoder().decode(text(field));
    } catch (IllegalArgumentException e) {
      throw new Malformed("'" + field + "' is not Base64");
    }
  }

  private int number(String field, int least, int most) {
    if (fields.get(field) instanceof Integer number && number >= least && number <= most) {
      return number;
    }
    throw new Malformed("'" + field + "' is not a whole number from " + least + " to " + most);
  }

  private List<PageRequest> list(String field) {
    Object value = fields.get(field);
    if (value instanceof List<?> items) {
      return items.stream().map(PageRequest::new).toList();
    } else if (value != null) {
      throw new Malformed("'" + field + "' is not a list");
    }
    return List.of();
  }
}
