package dev.batchline.workbench;

import dev.batchline.InputException;
import dev.batchline.Order;
import dev.batchline.io.input.ShopRows;
import dev.batchline.io.input.questions.OptionValue;
import dev.batchline.io.input.table.Table;
import dev.batchline.io.options.Flag;
import dev.batchline.workbench.session.InputEdits;
import dev.batchline.workbench.session.OrderEdits;
import dev.batchline.workbench.session.Planning;
import dev.batchline.workbench.session.Reading;
import dev.batchline.workbench.session.Searches;
import dev.batchline.workbench.session.Session;
import dev.batchline.workbench.session.WorkState;
import dev.batchline.workbench.work.Inputs;
import dev.batchline.workbench.work.JsonFields;
import dev.batchline.workbench.work.NamedFile;
import dev.batchline.workbench.work.StepName;
import dev.batchline.workbench.work.WorkStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** A JSON object from the page, whose "kind" says what to do. */
final class PageRequest {
  private static final int MOST_SEARCH_SECONDS = 3_600;

  private final JsonFields json;
  private final Session session;
  private final String kind;

  PageRequest(byte[] body, Session session) {
    json = JsonFields.parse(body);
    this.session = session;
    kind = json.text("kind");
  }

  void apply() throws NamedFile.TooLarge, InterruptedException {
    if (!kind.equals("stop")) {
      session.keepSearch();
    }
    StepName step = StepName.parse(json.text("order"));
    StepName like = StepName.parse(json.text("like"));
    String name = json.text("name");
    String machine = json.text("machine");
    switch (kind) {
      case "answer" -> editInputs(edits -> edits.answer(answers()));
      case "shop" -> describeShop();
      case "meaning" ->
          editInputs(edits -> edits.mean(json.text("heading"), json.text("role"), name));
      case "breakdown", "shift" ->
          editInputs(
              edits ->
                  edits.period(
                      kind.equals("breakdown"), machine, json.text("from"), json.text("to")));
      case "discard" -> editInputs(InputEdits::discardEdits);
      case "resume" -> {
        WorkStore.Resumed saved = session.store.resume(name);
        editInputs(edits -> edits.open("Resumed the saved work", saved.work(), saved.slot()));
      }
      case "keep" -> editInputs(edits -> edits.keep(name));
      case "forget" -> editInputs(edits -> edits.forget(name));
      case "restore" -> editInputs(edits -> edits.restore(name));
      case "move" -> editOrders(edits -> edits.move(step, destination()));
      case "set" -> editOrders(edits -> edits.set(step, cells()));
      case "rush" -> editOrders(edits -> edits.rush(step.order(), like, machine, cells()));
      case "remove" -> editOrders(edits -> edits.remove(step.order()));
      case "cut" ->
          editOrders(edits -> edits.cut(step.order(), json.choice("cut", Order.Cut.values())));
      case "freeze" -> editOrders(edits -> edits.freeze(step));
      case "unfreeze" -> editOrders(OrderEdits::unfreeze);
      case "undo" -> session.undo();
      case "redo" -> session.redo();
      case "improve" -> {
        Duration time = Duration.ofSeconds(json.number("seconds", 1, MOST_SEARCH_SECONDS));
        session.search(searches -> searches.improve(time, json.has("gently")));
      }
      case "promise" -> session.search(searches -> searches.promise(step.order(), like, cells()));
      case "accept" -> session.take(Searches::quoted);
      case "tradeoff" -> session.search(searches -> searches.tradeoff(json.text("against")));
      case "pick" ->
          session.take(found -> found.picked(json.number("point", 0, Integer.MAX_VALUE)));
      case "stop" -> session.stop();
      default -> throw new JsonFields.Malformed("its kind is not known");
    }
  }

  private void editInputs(Function<InputEdits, WorkState> edit) {
    session.edit(state -> edit.apply(new InputEdits(state)));
  }

  private void editOrders(Function<OrderEdits, WorkState> edit) {
    session.edit(state -> edit.apply(new OrderEdits(state)));
  }

  private Planning.Destination destination() {
    String before = json.text("before");
    return new Planning.Destination(
        json.text("machine"), before.isEmpty() ? null : StepName.parse(before), json.has("joins"));
  }

  private void describeShop() throws NamedFile.TooLarge {
    Map<Flag, List<String>> options = new EnumMap<>(Flag.class);
    for (OptionValue given : answers()) {
      Flag flag = Objects.requireNonNull(Flag.named(given.option()));
      if (options.containsKey(flag) && !flag.repeatable) {
        throw new InputException(flag + " is given twice; give it once.");
      }
      options.computeIfAbsent(flag, key -> new ArrayList<>()).add(given.value());
    }
    Reading reading = session.current().reading();
    Map<String, byte[]> loaded = session.current().work().inputs().files();
    Map<String, byte[]> tables = new HashMap<>();
    for (JsonFields table : json.list("tables", item -> item)) {
      Flag flag = Flag.named(table.text("option"));
      String name = NamedFile.plainName(table.text("name"));
      byte[] bytes = table.has("content") ? table.bytes("content") : loaded.get(name);
      if (table.has("rows")) {
        bytes = machines(reading, table);
      }
      if (flag == null || !flag.namesTable() || !Inputs.takes(flag)) {
        throw new JsonFields.Malformed("that option takes no table");
      } else if (bytes == null) {
        throw new InputException(
            "The table " + name + " for " + flag + " is not loaded; choose that file in the form.");
      }
      String sheet = table.text("sheet").isBlank() ? "" : "#" + table.text("sheet").strip();
      NamedFile file = new NamedFile(name, bytes).withinLimit();
      options.put(flag, List.of(Inputs.addTable(flag, file, tables) + sheet));
    }
    editInputs(edits -> edits.describe(options, tables));
  }

  /** Returns the table of machines as the page's grid has it. */
  private static byte[] machines(Reading reading, JsonFields grid) {
    ShopRows table = reading.table(Flag.MACHINES);
    table.headings.clear();
    table.headings.addAll(grid.texts("headings"));
    table.rows.clear();
    table.rows.addAll(grid.list("rows", row -> row.texts("cells")));
    return table.toCsv();
  }

  private List<OptionValue> answers() {
    // An answer may choose among the sheets of the orders' own workbook.
    String sheet = session.current().work().inputs().orders().name + "#";
    List<OptionValue> answers = new ArrayList<>();
    for (JsonFields answer : json.list("options", item -> item)) {
      String value = answer.text("value");
      Flag flag = settable(answer.text("option"), value.startsWith(sheet) ? "" : value);
      answers.add(new OptionValue(flag.toString(), value, false));
    }
    return answers;
  }

  /** The page may set what a shop file may, except that it sends tables and never names them. */
  private static Flag settable(String option, String value) {
    Flag flag = Flag.named(option);
    if (flag == null || !Inputs.takes(flag)) {
      throw new InputException(
          "The workbench cannot take %s from the page; give it on the command line."
              .formatted(Table.quote(option)));
    } else if (!value.isEmpty() && flag.namesTable(value)) {
      throw new InputException(
          flag + " cannot name a file here; choose the file in the form, or type its rows.");
    }
    return flag;
  }

  private Map<String, String> cells() {
    Map<String, String> cells = new LinkedHashMap<>();
    json.list("cells", item -> item)
        .forEach(cell -> cells.put(cell.text("heading"), cell.text("text")));
    return cells;
  }
}
