package dev.batchline.workbench.view;

import com.fasterxml.jackson.jr.ob.JSON;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.notation.Cell;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.notation.ShellWords;
import dev.batchline.io.options.Flag;
import dev.batchline.io.options.ShopFile;
import dev.batchline.io.output.AtomicFile;
import dev.batchline.io.output.FileType;
import dev.batchline.io.output.Report;
import dev.batchline.io.output.data.Csv;
import dev.batchline.io.output.data.SavedPlan;
import dev.batchline.workbench.session.Reading;
import dev.batchline.workbench.session.ShownPlan;
import dev.batchline.workbench.session.WorkState;
import dev.batchline.workbench.work.Inputs;
import dev.batchline.workbench.work.NamedFile;
import dev.batchline.workbench.work.WorkFile;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** The files of a plan: its reports, the work, and the inputs and command that repeat it. */
public final class Downloads {
  /** What the page lists. Without a plan, there is no command. */
  public record Offer(List<Item> reports, List<Item> inputs, String archive, String command) {}

  record Item(String name, String purpose) {}

  private record Download(Item item, AtomicFile.Content content) {}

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
    ShownPlan plan = Objects.requireNonNull(state.plan());
    Inputs given = state.work().inputs();
    for (Flag flag : Reading.SHEETS) {
      // A saved plan has no sheets beside it.
      if (state.reading().hasSheet(flag)) {
        given = given.withTable(flag, state.reading().table(flag).toCsv());
      }
    }
    // The workbench's default objective is not that of every command.
    inputs =
        given.arguments().has(Flag.OBJECTIVE)
            ? given
            : given.with(Flag.OBJECTIVE, List.of(plan.aim().objective().name()));
    stem = inputs.orders().stem();
    Report report = plan.report();
    for (FileType type :
        List.of(FileType.XLSX, FileType.HTML, FileType.CSV, FileType.SVG, FileType.JSON)) {
      if (report.has(type)) {
        add(reports, reportName(type), purpose(type), out -> report.write(type, out));
      }
    }
    add(
        sources,
        stem + WorkFile.EXTENSION,
        "The work, whole; drop it on the workbench to go on",
        out -> out.write(WorkFile.write(state.work())));
    add(sources, stem + "-edited.csv", "The orders, as they now stand", this::writeOrders);
    add(
        sources,
        stem + ".shop",
        "The shop file, for the next export too",
        out -> out.write(utf8(ShopFile.text(inputs.without(Flag.START).arguments()))));
    new TreeMap<>(inputs.tables())
        .forEach(
            (name, bytes) -> add(sources, name, "A table of the shop", out -> out.write(bytes)));
  }

  private static void add(
      List<Download> list, String name, String purpose, AtomicFile.Content content) {
    list.add(new Download(new Item(name, purpose), content));
  }

  public Offer offer() {
    return new Offer(
        reports.stream().map(Download::item).toList(),
        sources.stream().map(Download::item).toList(),
        stem + "-plan.zip",
        state.schedule() == null ? "" : command());
  }

  /** Returns one of the files on offer. The name is only compared, and never opened. */
  public @Nullable NamedFile file(String name) throws IOException {
    Map<String, AtomicFile.Content> all = new LinkedHashMap<>();
    Stream.concat(reports.stream(), sources.stream())
        .forEach(each -> all.putIfAbsent(each.item().name(), each.content()));
    AtomicFile.Content content =
        name.equals(stem + "-plan.zip") ? out -> archive(all, out) : all.get(name);
    return content == null ? null : new NamedFile(name, bytes(content));
  }

  private static byte[] bytes(AtomicFile.Content content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    content.writeTo(bytes);
    return bytes.toByteArray();
  }

  private void archive(Map<String, AtomicFile.Content> files, OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, AtomicFile.Content> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(bytes(file.getValue()));
      }
      zip.putNextEntry(new ZipEntry(stem + "-command.txt"));
      zip.write(utf8(offer().command() + "\n"));
    }
  }

  private void writeOrders(OutputStream out) throws IOException {
    OrderFile file = state.file();
    List<OrderColumn> columns = SavedPlan.ownColumns(file);
    Csv csv = new Csv(false);
    csv.texts(columns.stream().map(OrderColumn::header).toList());
    for (int job = 0; job < file.problem().jobCount(); job++) {
      for (int row : file.rows().apply(job)) {
        List<Cell> cells = new ArrayList<>();
        for (OrderColumn column : columns) {
          Cell cell = column.rowCells().apply(row);
          // The shop file may name a decimal comma, and must fit these orders too.
          cells.add(
              "comma".equals(inputs.arguments().text(Flag.DECIMAL))
                      && cell.kind() == Cell.Kind.NUMBER
                  ? new Cell(cell.kind(), cell.text().replace('.', ','))
                  : cell);
        }
        csv.row(cells);
      }
    }
    // Without a byte-order mark, Excel reads the file in the local code page.
    out.write(utf8("\uFEFF"));
    csv.drainTo(out);
  }

  /** Scores the saved plan, which holds every move, under the shop file. */
  private String command() {
    Map<Flag, List<String>> options = new EnumMap<>(Flag.class);
    options.put(Flag.SHOP, List.of(stem + ".shop"));
    options.put(Flag.START, inputs.arguments().all(Flag.START));
    options.put(Flag.PLUGINS, plugins.stream().map(Downloads::absolute).toList());
    Problem problem = state.file().problem();
    options.put(Flag.FORCE_CUT, withCut(problem, Order.Cut.FORCED));
    options.put(Flag.FORBID_CUT, withCut(problem, Order.Cut.FORBIDDEN));
    if (state.isHeldByFreeze()) {
      // Only a plan that is frozen whole keeps times that are later than they need be.
      BigDecimal end = state.scheduled().answer().finish();
      options.put(Flag.PREVIOUS, List.of(reportName(FileType.CSV)));
      options.put(Flag.FREEZE, List.of(Numbers.plain(end.add(BigDecimal.ONE))));
    }
    String program = System.getProperty("batchline.command", "batchline");
    StringJoiner line = new StringJoiner(" ");
    // The command is run in another folder than the workbench was started in.
    line.add(ShellWords.quote(new File(program).getParent() == null ? program : absolute(program)));
    line.add("evaluate").add(ShellWords.quote(reportName(FileType.CSV)));
    options.forEach(
        (flag, values) ->
            values.forEach(value -> line.add(ShellWords.option(flag.toString(), value))));
    return line.toString();
  }

  private static String absolute(String path) {
    return Path.of(path).toAbsolutePath().normalize().toString();
  }

  private static List<String> withCut(Problem problem, Order.Cut cut) {
    return problem.orders().stream().filter(order -> order.cut() == cut).map(Order::name).toList();
  }

  private String reportName(FileType type) {
    return stem + "-plan" + type.extension();
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static String purpose(FileType type) {
    return switch (type) {
      case XLSX -> "Workbook, for Excel";
      case HTML -> "Report with work lists, to read, mail or print";
      case CSV -> "Table, a row for each order or step";
      case SVG -> "Chart";
      case JSON -> "Data, for other programs";
    };
  }
}
