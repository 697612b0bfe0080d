package dev.batchline.workbench.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batchline.Order;
import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.notation.ShellWords;
import dev.batchline.io.options.Flag;
import dev.batchline.io.options.ShopFile;
import dev.batchline.io.options.SuggestedCommand;
import dev.batchline.io.output.AtomicFile;
import dev.batchline.io.output.FileType;
import dev.batchline.io.output.PlanReport;
import dev.batchline.io.output.Report;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.data.SavedPlan;
import dev.batchline.io.output.format.Cells;
import dev.batchline.io.output.format.Columns;
import dev.batchline.io.output.format.Json;
import dev.batchline.io.output.format.Lists;
import dev.batchline.workbench.session.Reading;
import dev.batchline.workbench.session.WorkState;
import dev.batchline.workbench.work.Inputs;
import dev.batchline.workbench.work.NamedFile;
import dev.batchline.workbench.work.WorkFile;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** The files of a plan: its reports, the work, and the inputs and command that repeat it. */
public final class Downloads {
  private record Download(String name, String purpose, AtomicFile.Content content) {}

  private final WorkState state;
  private final Inputs inputs;
  private final List<String> plugins;
  private final String stem;
  private final List<Download> reports = new ArrayList<>();
  private final List<Download> sources = new ArrayList<>();

  /** Takes the values of --plugins that the workbench was started with, for the command. */
  public Downloads(WorkState state, List<String> plugins) {
    this.state = state;
    this.plugins = plugins;
    Answer plan = Objects.requireNonNull(state.plan());
    Inputs given = state.work().inputs();
    for (Flag flag : Reading.SHEETS) {
      // A saved plan has no sheets beside it.
      if (state.reading().hasSheet(flag)) {
        given = given.withTable(flag, state.reading().table(flag).toCsv());
      }
    }
    // The workbench's default objective is not that of every command.
    inputs =
        given.with(
            Flag.OBJECTIVE, List.of(given.arguments().text(Flag.OBJECTIVE, plan.objective())));
    stem = inputs.orders().stem();
    Report report = new PlanReport(plan);
    addReport(report, FileType.XLSX, "Workbook, for Excel");
    addReport(report, FileType.HTML, "Report with work lists, to read, mail or print");
    addReport(report, FileType.CSV, "Table, a row for each order or step");
    addReport(report, FileType.SVG, "Chart");
    addReport(report, FileType.JSON, "Data, for other programs");
    AtomicFile.Content work = out -> out.write(WorkFile.write(state.work()));
    addSource(
        stem + WorkFile.EXTENSION, "The work, whole; drop it on the workbench to go on", work);
    addSource(stem + "-edited.csv", "The orders, as they now stand", this::writeOrders);
    String shop = ShopFile.text(inputs.arguments(), null);
    addSource(
        stem + ".shop",
        "The shop file, for the next export too",
        out -> out.write(shop.getBytes(UTF_8)));
    new TreeMap<>(inputs.tables())
        .forEach((name, bytes) -> addSource(name, "A table of the shop", out -> out.write(bytes)));
  }

  private void addReport(Report report, FileType type, String purpose) {
    if (report.has(type)) {
      String name = stem + "-plan" + type.extension();
      reports.add(new Download(name, purpose, out -> report.write(type, out)));
    }
  }

  private void addSource(String name, String purpose, AtomicFile.Content content) {
    sources.add(new Download(name, purpose, content));
  }

  /** Puts what the page lists. */
  public void putOffer(Json json) {
    Consumer<Download> item = file -> json.put("name", file.name).put("purpose", file.purpose);
    json.objects("reports", reports, item).objects("inputs", sources, item);
    json.put("archive", stem + "-plan.zip").put("command", command());
  }

  /** Returns one of the files on offer. The name is only compared, and never opened. */
  public @Nullable NamedFile file(String name) throws IOException {
    Map<String, AtomicFile.Content> all = new LinkedHashMap<>();
    Stream.concat(reports.stream(), sources.stream())
        .forEach(file -> all.putIfAbsent(file.name, file.content));
    AtomicFile.Content content =
        name.equals(stem + "-plan.zip") ? out -> archive(all, out) : all.get(name);
    return content == null ? null : new NamedFile(name, content.bytes());
  }

  private void archive(Map<String, AtomicFile.Content> files, OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, AtomicFile.Content> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().bytes());
      }
      zip.putNextEntry(new ZipEntry(stem + "-command.txt"));
      zip.write((command() + "\n").getBytes(UTF_8));
    }
  }

  private void writeOrders(OutputStream out) throws IOException {
    OrderFile file = state.file();
    // The shop file may name a decimal comma, and must fit these orders too.
    char mark = "comma".equals(inputs.arguments().text(Flag.DECIMAL)) ? ',' : '.';
    UnaryOperator<Cell> marked =
        cell ->
            cell.kind() == Cell.Kind.NUMBER ? Cells.figure(cell.text().replace('.', mark)) : cell;
    Columns<Integer> columns = new Columns<>();
    for (OrderColumn own : SavedPlan.ownColumns(file)) {
      columns.cell(own.header(), row -> marked.apply(own.rowCells().apply(row)));
    }
    IntStream jobs = IntStream.range(0, file.problem().jobCount());
    columns
        .of(jobs.flatMap(job -> IntStream.of(file.rows().apply(job))).boxed().toList())
        .writeCsvFile(out);
  }

  /** Scores the saved plan, which holds every move, under the shop file. Without a plan, none. */
  private String command() {
    if (state.schedule() == null) {
      return "";
    }
    Map<Flag, List<String>> options = new EnumMap<>(Flag.class);
    options.put(Flag.SHOP, List.of(stem + ".shop"));
    options.put(Flag.START, inputs.arguments().all(Flag.START));
    options.put(Flag.PLUGINS, Lists.map(plugins, Downloads::absolute));
    options.put(Flag.FORCE_CUT, withCut(Order.Cut.FORCED));
    options.put(Flag.FORBID_CUT, withCut(Order.Cut.FORBIDDEN));
    if (state.isHeldByFreeze()) {
      // Only a plan that is frozen whole keeps times that are later than they need be.
      options.put(Flag.PREVIOUS, List.of(stem + "-plan.csv"));
      options.put(
          Flag.FREEZE, List.of(Numbers.plain(state.scheduled().finish().add(BigDecimal.ONE))));
    }
    String program = SuggestedCommand.program();
    StringJoiner line = new StringJoiner(" ");
    // The command is run in another folder than the workbench was started in.
    line.add(ShellWords.quote(new File(program).getParent() == null ? program : absolute(program)));
    line.add("evaluate").add(ShellWords.quote(stem + "-plan.csv"));
    options.forEach(
        (flag, all) -> all.forEach(one -> line.add(ShellWords.option(flag.toString(), one))));
    return line.toString();
  }

  private static String absolute(String path) {
    return Path.of(path).toAbsolutePath().normalize().toString();
  }

  private List<String> withCut(Order.Cut cut) {
    List<Order> orders = state.file().problem().orders();
    return orders.stream().filter(order -> order.cut() == cut).map(Order::name).toList();
  }
}
