package dev.batchline.io.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batchline.InputException;
import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.OrderFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDateTime;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

final class SavedFilesTest {
  @TempDir Path folder;

  @Test
  void theCsvHoldsTheUsersColumnsThenThePlan() throws IOException {
    Path file = folder.resolve("plan.CSV");
    Plans.evaluated(Plans.file(Plans.fireEngines()), 2, 3, 1).save(file);
    assertThat(Files.readString(file))
        .startsWith("\uFEFFjob,body,chassis,assembly,due,batch,start,completion,lateness\n")
        .endsWith("E5,2,2,2,20,2,11,17,-3\nE6,5,3,3,22,3,17,21,-1\n");
  }

  @Test
  void noCsvCellIsAFormula() {
    assertThat(Plans.print(Plans.solved(Plans.file(Plans.awkwardNames())), Format.CSV))
        .contains("\n'=1+1,2.5,", "\n''=x,", "\n'@SUM(A1),", "\n'-5,", "\n<b>x</b>,");
  }

  @Test
  void theWorkbookHoldsTextNumbersAndDatesAsSuch() throws IOException {
    List<Row> rows =
        planSheet(Plans.solved(Plans.file(Plans.awkwardNames(), Plans.fromFriday(Unit.HOURS))));
    assertThat(rows.subList(1, rows.size()))
        .hasSameSizeAs(Plans.AWKWARD_NAMES)
        .allSatisfy(row -> assertThat(row.getCell(0).getType()).isEqualTo(CellType.STRING));
    Row first = rows.get(1);
    assertThat(first.getCellText(0)).isEqualTo("=1+1");
    assertThat(first.getCell(1).asNumber()).isEqualTo(new BigDecimal("2.5"));
    assertThat(first.getCell(6).asDate()).isEqualTo(LocalDateTime.of(2027, 3, 5, 12, 30));
  }

  @Test
  void aLongWorkbookIsStreamedWhole() throws IOException {
    List<Row> rows = planSheet(Plans.inBatchesOf(Plans.file(Plans.random(Line.FLOW, 2_500, 1)), 2));
    assertThat(rows).hasSize(2_501);
    for (int job = 1; job <= 2_500; job++) {
      assertThat(rows.get(job).getCellText(0)).isEqualTo("J" + job);
    }
  }

  @Test
  void aNumberThatExcelWouldRoundIsText() throws IOException {
    BigDecimal time = new BigDecimal("12345678901.123456");
    OrderFile file = Plans.file(Problem.builder("assembly").setup(0).add(Order.of("J", time)));
    assertThat(planSheet(Plans.solved(file)).get(1).getCell(1).asString())
        .isEqualTo(time.toString());
  }

  @Test
  void moreJobsThanASheetHoldsAreRefused() {
    Problem.Builder builder = Problem.builder("assembly").setup(1);
    for (int job = 0; job < 1_048_575; job++) {
      builder.add(Order.of("J" + job, 1));
    }
    Report.checkFits(Path.of("plan.xlsx"), Plans.file(builder));
    OrderFile tooMany = Plans.file(builder.add(Order.of("last", 1)));
    Report.checkFits(Path.of("plan.csv"), tooMany);
    assertThatThrownBy(() -> Report.checkFits(Path.of("plan.xlsx"), tooMany))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("1048575 jobs", "1048576", ".csv");
  }

  @Test
  void aPlaceThatCannotBeWrittenIsRefusedUpFront() throws IOException {
    Files.createDirectory(folder.resolve("taken.csv"));
    assertRefused("plan.pdf", false, "end the name in .html");
    assertRefused("plan.svg", true, "A comparison");
    assertRefused("missing/plan.csv", false, "there is no folder");
    assertRefused("taken.csv", false, "it is a folder");
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.csv"), "old");
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[1 << 20]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, failing))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("No space left");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("plan.csv");
  }

  @Test
  void anInterruptedSolveStillSaves() {
    Report report = Plans.solved(Plans.file(Plans.fireEngines()));
    Thread.currentThread().interrupt();
    try {
      for (FileType type : FileType.values()) {
        report.save(folder.resolve("plan." + type));
      }
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(folder.toFile().listFiles()).hasSize(5).allMatch(file -> file.length() > 100);
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void replacingKeepsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("private.json"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("latest.json"), file);
    Plans.solved(Plans.file(Plans.fireEngines())).save(link);
    assertThat(link).isSymbolicLink();
    assertThat(file).content().contains("\"value\":72");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aLinkIsFollowedToAFileThatDoesNotExistYet() throws IOException {
    Path target = Files.createDirectory(folder.resolve("plans")).resolve("new.json");
    Files.createSymbolicLink(folder.resolve("next"), Path.of("plans/new.json"));
    Path link = Files.createSymbolicLink(folder.resolve("latest.json"), Path.of("next"));
    Plans.solved(Plans.file(Plans.fireEngines())).save(link);
    assertThat(link).isSymbolicLink();
    assertThat(target).content().contains("\"value\":72");
    Files.createSymbolicLink(folder.resolve("lost.json"), Path.of("missing/new.json"));
    assertRefused("lost.json", false, "there is no folder");
    Files.createSymbolicLink(folder.resolve("loop.json"), Path.of("loop.json"));
    assertRefused("loop.json", false, "in a circle");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  @EnabledIfSystemProperty(named = "user.name", matches = "root")
  void replacingKeepsTheOwnerAndTheGroup() throws IOException {
    Path file = Files.writeString(folder.resolve("theirs.json"), "old");
    Files.setAttribute(file, "unix:uid", 1234);
    Files.setAttribute(file, "unix:gid", 5678);
    Plans.solved(Plans.file(Plans.fireEngines())).save(file);
    assertThat(file).content().contains("\"value\":72");
    assertThat(Files.readAttributes(file, "unix:uid,gid"))
        .containsEntry("uid", 1234)
        .containsEntry("gid", 5678);
  }

  @Test
  void aStreamGetsTheBytesOfTheFile() throws IOException {
    Report report = Plans.solved(Plans.file(Plans.fireEngines()));
    for (FileType type : List.of(FileType.JSON, FileType.CSV, FileType.SVG, FileType.HTML)) {
      Path file = folder.resolve("plan" + type.extension());
      report.save(file);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      report.write(type, out);
      assertThat(file).hasBinaryContent(out.toByteArray());
    }
    Report comparison = Plans.compared(Plans.file(Plans.fireEngines()), "makespan");
    assertThatThrownBy(() -> comparison.write(FileType.SVG, new ByteArrayOutputStream()))
        .hasMessageContaining("no .svg form");
  }

  @Test
  void withoutAPlanOnlyTheExplanationIsSaved() {
    Report report =
        Plans.solved(
            Plans.file(Problem.builder("assembly").setup(1).add(Order.of("J", 2).withDeadline(1))));
    report.save(folder.resolve("plan.xlsx"));
    report.save(folder.resolve("plan.html"));
    assertThat(folder.toFile().list()).containsExactly("plan.html");
    assertThat(folder.resolve("plan.html")).content().contains("J cannot finish before 3");
    assertThat(report.warnings()).singleElement().asString().contains("plan.xlsx was not written");
  }

  private void assertRefused(String name, boolean comparison, String why) {
    assertThatThrownBy(() -> Report.checkOutput(folder.resolve(name), comparison))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(why);
  }

  private List<Row> planSheet(Report report) throws IOException {
    Path file = folder.resolve("plan.xlsx");
    report.save(file);
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      assertThat(book.getSheets().map(Sheet::getName))
          .containsExactly("Plan", "Batches", "Work lists", "Summary");
      return book.getFirstSheet().read();
    }
  }
}
