package dev.batchline.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.batchline.io.calendar.Unit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A saved workbook, as programs other than spreadsheets read it. */
final class OtherReadersTest {
  private static final String PYTHON = "/usr/bin/python3";

  private Path workbook;

  @BeforeEach
  void save(@TempDir Path folder) {
    workbook = folder.resolve("plan.xlsx");
    Plans.solved(Plans.file(Plans.fireEngines(), Plans.fromFriday(Unit.HOURS))).save(workbook);
  }

  /** SheetJS complains of each part whose size does not stand in front of it. */
  @Test
  void partsStateTheirSizesAndSheetsTheirRanges() throws IOException {
    Map<String, String> parts = new HashMap<>();
    try (var zip = new ZipInputStream(new ByteArrayInputStream(Files.readAllBytes(workbook)))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        long stated = entry.getSize();
        byte[] bytes = zip.readAllBytes();
        assertThat(stated).as(entry.getName()).isEqualTo(bytes.length);
        assertThat(entry.getExtra()).isNullOrEmpty();
        parts.put(entry.getName(), new String(bytes, UTF_8));
      }
    }
    assertThat(parts.get("xl/worksheets/sheet1.xml")).contains("<dimension ref=\"A1:I7\"/>");
    assertThat(parts.get("xl/styles.xml")).contains("<cellStyle name=\"Normal\"");
  }

  @Test
  void openpyxlReadsEveryRowWithoutAWarning() throws Exception {
    assumeTrue(
        "required".equals(System.getProperty("batchline.openpyxl"))
            || (Files.isExecutable(Path.of(PYTHON)) && python("import openpyxl").isEmpty()),
        "openpyxl is not installed");
    String script =
        """
        import openpyxl, sys
        for streaming in (False, True):
            book = openpyxl.load_workbook(sys.argv[1], read_only=streaming)
            plan, batches, _, summary = (list(sheet.values) for sheet in book)
            print(len(plan), plan[-1][0], plan[-1][7], batches[-1][-1], summary[-1][0])
        """;
    assertThat(python(script)).isEqualTo("7 E6 2027-03-06 04:00:00 E6 setup-time\n".repeat(2));
  }

  private String python(String script) throws IOException {
    ProcessBuilder command = new ProcessBuilder(PYTHON, "-c", script, workbook.toString());
    Process process = command.redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }
}
