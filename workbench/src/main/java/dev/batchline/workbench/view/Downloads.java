package dev.batchline.workbench.view;

import com.fasterxml.jackson.jr.ob.JSON;
import dev.batchline.Status;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Command;
import dev.batchline.io.options.Flag;
import dev.batchline.io.options.ShopFile;
import dev.batchline.io.options.SuggestedCommand;
import dev.batchline.io.output.FileType;
import dev.batchline.io.output.Report;
import dev.batchline.workbench.session.Inputs;
import dev.batchline.workbench.session.NamedFile;
import dev.batchline.workbench.session.Step;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** The files of a plan: its reports, and the inputs and command that repeat it. */
public final class Downloads {
  /** What the page lists. */
  public record Offer(List<Item> reports, List<Item> inputs, String archive, String command) {}

  record Item(String name, String purpose) {}

  private final Step.Plan plan;
  private final Report report;
  private final Inputs inputs;
  private final Inputs forExport;
  private final List<String> plugins;
  private final String stem;

  /** Takes the values of --plugins that the workbench was started with, for the command. */
  public Downloads(Step step, List<String> plugins) {
    plan = Objects.requireNonNull(step.plan());
    forExport = step.draft().inputs().forExport();
    this.plugins = plugins;
    report = plan.report();
    inputs = plan.task().inputs();
    stem = inputs.orders().stem();
  }

  public Offer offer() {
    List<Item> reports = new ArrayList<>();
    for (FileType type :
        List.of(FileType.XLSX, FileType.HTML, FileType.CSV, FileType.SVG, FileType.JSON)) {
      if (report.has(type)) {
        reports.add(new Item(reportName(type), purpose(type)));
      }
    }
    List<Item> files = new ArrayList<>();
    files.add(new Item(ordersName(), "The orders, as they now stand"));
    inputs.tables().keySet().stream()
        .sorted()
        .forEach(name -> files.add(new Item(name, "A table of the shop")));
    if (Arrays.equals(shopFile(inputs), shopFile(forExport))) {
      files.add(new Item(shopName(), "The shop file, for the next export too"));
    } else {
      files.add(new Item(shopName(), "The shop file, for the edited orders and the plan"));
      files.add(new Item(exportShopName(), "The shop file for the next export"));
    }
    return new Offer(reports, files, stem + "-plan.zip", command());
  }

  /** Returns one of the files on offer. The name is only compared, and never opened. */
  public @Nullable NamedFile file(String name) throws IOException {
    byte[] bytes = name.equals(offer().archive()) ? archive() : content(name);
    return bytes == null ? null : new NamedFile(name, bytes);
  }

  private byte @Nullable [] content(String name) throws IOException {
    for (FileType type : FileType.values()) {
      if (name.equals(reportName(type)) && report.has(type)) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        report.write(type, bytes);
        return bytes.toByteArray();
      }
    }
    if (name.equals(shopName()) || name.equals(exportShopName())) {
      return shopFile(name.equals(shopName()) ? inputs : forExport);
    }
    return name.equals(ordersName()) ? inputs.orders().bytes : inputs.tables().get(name);
  }

  private byte[] archive() throws IOException {
    Offer offer = offer();
    Set<String> names = new LinkedHashSet<>();
    offer.reports().forEach(item -> names.add(item.name()));
    offer.inputs().forEach(item -> names.add(item.name()));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name : names) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(Objects.requireNonNull(content(name)));
      }
      zip.putNextEntry(new ZipEntry(stem + "-command.txt"));
      zip.write((offer.command() + "\n").getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  /** A solve repeats a proved plan. One that was picked, or cut short, is scored from its file. */
  private String command() {
    boolean scored =
        report.has(FileType.CSV)
            && (plan.given() != null || plan.answer().status != Status.OPTIMAL);
    Inputs typed = inputs.with(Flag.PLUGINS, plugins).without(Flag.AGAINST);
    if (!typed.arguments().isOn(Flag.RESEQUENCE)) {
      typed = typed.without(Flag.KEEP_FIRST, Flag.SEED, Flag.ITERATIONS);
    }
    Arguments args =
        scored
            ? new Arguments(
                Command.EVALUATE,
                List.of(reportName(FileType.CSV)),
                typed.without(Flag.THEN, Flag.SHEET, Flag.ENCODING).options())
            : new Arguments(Command.SOLVE, List.of(ordersName()), typed.options());
    return SuggestedCommand.of(args, args, args.command(), List.of());
  }

  private String reportName(FileType type) {
    return stem + "-plan" + type.extension();
  }

  /** The orders may be a plan that was downloaded before, or share their name with a table. */
  private String ordersName() {
    String name = inputs.orders().name;
    byte[] namesake = inputs.tables().getOrDefault(name, inputs.orders().bytes);
    return name.startsWith(stem + "-plan.") || !Arrays.equals(namesake, inputs.orders().bytes)
        ? "orders-of-" + name
        : name;
  }

  private String shopName() {
    return stem + ".shop";
  }

  private String exportShopName() {
    return stem + "-next.shop";
  }

  private static byte[] shopFile(Inputs inputs) {
    return ShopFile.text(inputs.arguments()).getBytes(StandardCharsets.UTF_8);
  }

  private static String purpose(FileType type) {
    return switch (type) {
      case XLSX -> "Workbook, for Excel";
      case HTML -> "Report, to read, mail or print";
      case CSV -> "Table, a row for each order";
      case SVG -> "Chart";
      case JSON -> "Data, for other programs";
    };
  }
}
