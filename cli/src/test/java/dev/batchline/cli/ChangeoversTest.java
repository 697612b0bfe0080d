package dev.batchline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batchline.Objectives;
import dev.batchline.Schedule;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.OrderReader;
import dev.batchline.io.input.settings.ReadOptions;
import dev.batchline.io.input.settings.TableFiles;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Command;
import dev.batchline.io.options.Flag;
import dev.batchline.io.options.Settings;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class ChangeoversTest {
  /** The work is 6. In the tables below, Red to White takes 40, and White to Red 10. */
  private static final String ORDERS = "job,assembly,family/ A,1,Red/ B,2,White/ C,3,Red";

  @TempDir Path folder;

  private Run solve(String table, String options) {
    return Shop.makespan(
        "--changeovers " + new Shop(folder).table("c.csv", table) + " " + options, ORDERS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,time/ Red,White,40/ White,Red,10",
        "Colour changes/ / From colour;To colour;Minutes;Note/ Red;White;40,0;wash/ White;Red;10;/ / Checked by the paint shop",
        "to,from,Changeover (h)/ White,Red,0:40/ Red,White,10 min",
        "from,to,time/ ,,min/ Red,*,40/ *,*,10",
        ",Red,White/ Red,,40/ White,10,",
        "Changes in minutes,,/ From\\To,White,Red/ Red,40,-/ White,x,10",
        "from (s);Red;White/ Red;0;2400,0/ White;600,0;0",
        "\tWhite\t*/ Red\t40\t/ *\t\t10"
      })
  void listsAndMatricesAreRead(String table) {
    assertThat(solve(table, "--unit minutes").json().text("value")).isEqualTo("56");
  }

  @Test
  void familiesMayBeNumbers() {
    String matrix = new Shop(folder).table("c.csv", ",1,2/ 1,-,40/ 2,10,-");
    Run run =
        Shop.makespan("--changeovers " + matrix, ORDERS.replace("Red", "1").replace("White", "2"));
    assertThat(run.json().text("value")).isEqualTo("56");
  }

  @Test
  void sheetsAreNamedOrFound() {
    byte[] bytes =
        Books.of(
            book -> {
              Books.fill(book.newWorksheet("Orders"), Shop.lines(ORDERS));
              Books.fill(book.newWorksheet("Line #1"), ",Red,White\nRed,0,40\nWhite,10,0");
              Books.fill(book.newWorksheet("Stops"), "from,to\n0,4");
              Books.fill(book.newWorksheet("More stops"), "from,to\n0,7");
            });
    String book = new Shop(folder).table("shop#2.xlsx", bytes);
    String solve = "solve %1$s --format json --objective makespan --changeovers ".formatted(book);
    assertThat(Run.of(solve + book).json().text("value")).isEqualTo("56");
    assertThat(
            Run.of(solve + "'%1$s#Line #1' --downtime %1$s#stops".formatted(book))
                .json()
                .text("value"))
        .isEqualTo("60");
    Run.of(solve + book + "#Line2").assertRefused("no sheet 'Line2'", "after the #", "'Line #1'");
    Run.of(solve + book + " --downtime " + book).assertRefused("--downtime", "FILE#Sheet");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          from,to,time/ Red,White,4                | lack a change that can occur: 'White' to 'Red'
          ,Red,White/ Red,,4/ White,-,             | 'White' to 'Red'. Add each
          from,to,time/ Red,White,4/ Red,White,5   | Rows 2 and 3 both list the change from 'Red' to 'White'; keep one
          ,Red,White/ Red,,4/ Red,1,               | Row 3, column A: 'Red' is listed in row 2 too
          ,Red,Red/ White,1,2                      | has 'Red' twice
          from,to,time/ *,*,-4                     | Row 2, column 'time': '-4' is negative; give 0 or more
          ,Red,White/ Red,,-4                      | Row 2, column 'White': '-4' is negative
          from,to,time,cost/ *,*,4,-1              | Row 2, column 'cost': '-1' is negative
          from,to,time/ Red,White,                 | Row 2, column 'time': the cell is empty
          from,to,time/ Red,,3                     | Row 2, column 'to': the cell is empty
          from,to,time/ Red,White,soon             | 'soon' is not a number
          from,too,time/ Red,White,3               | no 'to' column
          from,to,time,cots/ *,*,3,1               | misspelt 'cost'
          from,to,time                             | no changes below the header
          to\\from,Red,White/ Red,,4/ White,1,     | transpose it
          from,to,time (min)/ *,*,3                | the unit of the orders' times is not known
          from,to,time/ red,White,4/ *,*,1         | Row 2, column 'family': 'Red' is spelt 'red'
          from,to,time/ Red,Whi te,4/ *,*,1        | 'White' is spelt 'Whi te'
          """)
  void aFaultNamesTheTableAndThePlace(String table, String problem) {
    solve(table, "").assertRefused("--changeovers", "c.csv", problem);
  }

  @Test
  void aWildcardHidesNoSlip() {
    assertThat(solve("from,to,time/ Red,Whtie,4/ *,*,1", "").err())
        .contains("Row 3, column 'family': 'White' is not in", "'Whtie' is");
    assertThat(solve("from,to,time/ M1,M2,4/ *,*,1", "").err())
        .contains("names none of the families");
    assertThat(solve("from,to,time/ Red,Blue,4/ *,*,1", "").err()).isEmpty();
    Shop.makespan("--changeover 5 --initial-family red", ORDERS)
        .assertRefused("--initial-family: 'red' is spelt 'Red'");
    assertThat(Shop.makespan("--changeover 5 --initial-family Redd", ORDERS).err())
        .contains("'Red' is");
  }

  @Test
  void optionsThatCannotWorkAreNamed() {
    solve("from,to,time/ *,*,1", "--changeover 2").assertRefused("both give");
    Shop.makespan("--changeover=-2", ORDERS).assertRefused("--changeover '-2'");
    Shop.makespan("--changeovers nowhere.csv", ORDERS).assertRefused("nowhere.csv", "no such file");
    Shop.makespan("--changeover 2", ORDERS.replace("family", "Shade"))
        .assertRefused("--column family=Shade");
    assertThat(Shop.makespan("--setup 1 --initial-family Red", ORDERS).err()).contains("no effect");
  }

  @Test
  void tooManyFamiliesAreRefused() {
    StringBuilder list = new StringBuilder("from,to,time");
    IntStream.rangeClosed(1, 2_001).forEach(family -> list.append("/ F" + family + ",*,1"));
    solve(list.toString(), "").assertRefused("Row 2002", "F2001", "limit of 2000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--changeovers", "--machines", "--downtime"})
  void noOutputReplacesATable(String option) {
    String table = new Shop(folder).table("t.xlsx", "kept");
    for (String sheet : List.of("", "#Sheet1")) {
      Shop.makespan(option + " " + table + sheet + " -o " + table, ORDERS)
          .assertRefused("never written over");
    }
    assertThat(Path.of(table)).hasContent("kept");
  }

  @Test
  void givenTablesNeverLeadToTheDisk() {
    String onDisk = new Shop(folder).table("c.csv", "from,to,time/ *,*,1");
    TableFiles files =
        TableFiles.of(Map.of("c", "from,to,time\n*,*,7".getBytes(StandardCharsets.UTF_8)));
    assertThat(Schedule.of(read("c", files).problem(), 1, 1, 1).completion(2))
        .isEqualByComparingTo("20");
    assertThatThrownBy(() -> read(onDisk, files)).hasMessageContaining("no such table");
  }

  private static OrderFile read(String table, TableFiles files) {
    Arguments args =
        new Arguments(Command.SOLVE, List.of("-"), Map.of(Flag.CHANGEOVERS, List.of(table)));
    ReadOptions options = Settings.reading(args, Objectives.load(), List.of(), files);
    byte[] orders = Shop.lines(ORDERS).getBytes(StandardCharsets.UTF_8);
    return OrderReader.open("-", new ByteArrayInputStream(orders), options)
        .inspect(answers -> options)
        .settled();
  }
}
