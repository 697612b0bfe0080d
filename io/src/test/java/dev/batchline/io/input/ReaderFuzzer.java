package dev.batchline.io.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.Objectives;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.io.calendar.Calendar;
import dev.batchline.io.calendar.DateForm;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.output.Format;
import dev.batchline.io.output.Plans;
import dev.batchline.spi.Job;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * The target of {@code io/fuzz}. Any bytes are refused with a message, or else give orders whose
 * saved plan is read back as the same orders. The first byte chooses the options.
 */
public final class ReaderFuzzer {
  private static final Objectives OBJECTIVES = Objectives.load();

  /** From this choice up, the bytes are a number format and, after a line end, a sheet's XML. */
  private static final int WORKBOOKS = 't';

  private ReaderFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    if (data.length > 0) {
      survives(data[0] & 0x7F, Arrays.copyOfRange(data, 1, data.length));
    }
  }

  /** Returns whether the table was accepted. */
  static boolean survives(int choice, byte[] table) throws IOException {
    ReadOptions options = options(choice);
    OrderFile first;
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    try {
      if (choice == '~') {
        readAsOptions(new String(table, UTF_8));
        return false;
      }
      first = read(choice >= WORKBOOKS ? workbook(new String(table, UTF_8)) : table, options);
      Schedule plan = Schedule.of(first.problem(), first.problem().jobCount());
      Plans.report(first, plan, null, OBJECTIVES.get("makespan")).print(Format.CSV, saved, false);
    } catch (InputException refused) {
      return false;
    }
    List<Object> before = contents(first.problem());
    List<Object> after = contents(read(saved.toByteArray(), options).problem());
    if (!before.equals(after)) {
      throw new AssertionError(
          before + " came back as " + after + " from\n" + saved.toString(UTF_8));
    }
    return true;
  }

  static byte[] workbook(String text) throws IOException {
    String[] parts = (text + "\n").split("\n", 2);
    String main = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    String office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    String type = " ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.";
    String pack = "http://schemas.openxmlformats.org/package/2006/";
    String links = "<Relationships xmlns='" + pack + "relationships'>%s</Relationships>";
    String link = "<Relationship Id='%s' Type='" + office + "/%s' Target='%s'/>";
    Map<String, String> entries =
        new TreeMap<>(
            Map.of(
                "[Content_Types].xml",
                "<Types xmlns='%scontent-types'>".formatted(pack)
                    + "<Default Extension='xml' ContentType='application/xml'/><Default Extension='rels'"
                    + " ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                    + "<Override PartName='/xl/workbook.xml'%ssheet.main+xml'/>".formatted(type)
                    + "<Override PartName='/xl/styles.xml'%sstyles+xml'/></Types>".formatted(type),
                "xl/workbook.xml",
                "<workbook%s xmlns:r='%s'><sheets>".formatted(main, office)
                    + "<sheet name='Orders' sheetId='1' r:id='s'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                links.formatted(
                    link.formatted("s", "worksheet", "worksheets/sheet1.xml")
                        + link.formatted("t", "styles", "styles.xml")),
                "_rels/.rels",
                links.formatted(link.formatted("b", "officeDocument", "xl/workbook.xml")),
                "xl/styles.xml",
                "<styleSheet%s><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts>"
                        .formatted(main, parts[0])
                    + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>",
                "xl/worksheets/sheet1.xml",
                "<worksheet%s>%s</worksheet>".formatted(main, parts[1])));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static void readAsOptions(String text) {
    List<String> lines = (text + "\n\n\n\n").lines().toList();
    new Calendar(null, lines.get(0), lines.subList(1, 2), lines.subList(2, 3), null).check();
  }

  private static ReadOptions options(int choice) {

    Unit unit = (choice & 2) == 0 ? null : Unit.MINUTES;
    Calendar calendar =
        (choice & 4) == 0
            ? new Calendar(unit, null, List.of(), List.of(), null)
            : new Calendar(
                unit,
                "2027-01-04 08:00",
                List.of("Mon-Fri 8-16"),
                List.of("2027-01-06"),
                (choice & 8) == 0 ? null : List.of(DateForm.values()).get((choice >> 4) % 5));
    return PlainReading.options((choice & 1) == 0 ? Line.ASSEMBLY : Line.FLOW, "0", calendar);
  }

  static OrderFile read(byte[] table, ReadOptions options) {
    return PlainReading.read("-", new ByteArrayInputStream(table), options);
  }

  static List<Object> contents(Problem problem) {
    List<Object> contents = new ArrayList<>();
    for (int index = 0; index < problem.jobCount(); index++) {
      Job job = problem.job(index);
      contents.addAll(List.of(job.name(), job.family()));
      List<BigDecimal> numbers = new ArrayList<>(List.of(job.weight(), job.release(), job.size()));
      job.due().ifPresent(numbers::add);
      job.deadline().ifPresent(numbers::add);
      for (int machine = 0; machine < problem.machines().size(); machine++) {
        numbers.add(problem.time(index, machine));
      }
      contents.add(numbers.stream().map(Numbers::plain).toList());
    }
    return contents;
  }
}
