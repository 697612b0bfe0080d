package dev.batchline.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ShopFileTest {
  private static final String SAMPLE = "src/test/resources/shops/version-1/";
  private static final String SOLVE = "solve " + SAMPLE + "orders.csv --format json ";

  @TempDir Path folder;

  /** C ends at 90, 30 late. A ends at 200, 80 late, and weighs 2. Tuesday is closed. */
  @Test
  void version1IsReadWhole() {
    Tree json = Run.of(SOLVE + "--shop " + SAMPLE + "presses.shop").json();
    assertThat(json.text("value")).isEqualTo("5710");
    assertThat(json.each("jobs", "job")).containsExactly("C", "A");
    assertThat(json.each("jobs", "completionDate"))
        .containsExactly("2027-03-01T09:30:00", "2027-03-03T09:20:00");
  }

  /**
   * On P2, A runs from 10 to 110 with its change. C cannot span the night, and runs from 1440 to
   * 1530.
   */
  @Test
  void version1NamesTablesBesideIt() {
    Tree json = Run.of(SOLVE + "--shop " + SAMPLE + "department.shop").json();
    assertThat(json.text("value")).isEqualTo("1560");
    assertThat(json.each("jobs", "completion")).containsExactly("110", "15", "1530");
  }

  @Test
  void aSavedShopFileFindsItsTablesFromItsOwnFolder() throws IOException {
    Path shop = folder.resolve("d.shop");
    Run saved =
        Run.of(SOLVE + "--shop " + SAMPLE + "department.shop --force-cut C --save-shop " + shop);
    assertThat(Files.readString(shop))
        .contains("\ndowntime = ../")
        .doesNotContain("force-cut", "\nstart");
    assertThat(Run.of(SOLVE + "--start '2027-03-01 08:00' --shop " + shop).plan())
        .isEqualTo(saved.plan());
  }

  @Test
  void theCommandLineWinsAndCanBeSavedOverTheFile() throws IOException {
    Path shop = Files.copy(Path.of(SAMPLE, "presses.shop"), folder.resolve("p.shop"));
    Run changed =
        Run.of(
            SOLVE
                + "--shop %1$s --save-shop %1$s --where Machine=P1 --setup 55 --column family=Order2"
                    .formatted(shop));
    changed.assertRefused("Order2");
    assertThat(shop).hasSameTextualContentAs(Path.of(SAMPLE, "presses.shop"));
    changed =
        Run.of(
            SOLVE + "--shop %1$s --save-shop %1$s --where Machine=P1 --setup 55".formatted(shop));
    assertThat(changed.json().text("value")).isEqualTo("5");
    assertThat(Run.of(SOLVE + "--start '2027-03-01 08:00' --shop " + shop).plan())
        .isEqualTo(changed.plan());
    assertThat(Files.readString(shop))
        .contains("\n# The setup before")
        .doesNotContain("json", "p.shop");
  }

  @Test
  void notepadsFormsAreRead() throws IOException {
    String text =
        Files.readString(Path.of(SAMPLE, "presses.shop"))
            .replace("\n", " \r\n")
            .replace("= Run Time", "=\"Run Time\"");
    Path wide = Files.writeString(folder.resolve("wide"), text, UTF_16);
    Path marked = Files.writeString(folder.resolve("marked"), "\uFEFF" + text);
    for (Path shop : List.of(wide, marked)) {
      assertThat(Run.of(SOLVE + "--shop " + shop).json().text("value")).isEqualTo("5710");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          setup = 1                              | does not begin with format-version
          format-version = 3                     | use a newer Batchline
          format-version = 1/plugins = x.jar     | line 2: a shop file cannot hold plugins
          format-version = 1/--output = plan.csv | line 2: a shop file cannot hold --output
          format-version = 1/save-shop = x       | cannot hold save-shop
          format-version = 1/shop = x            | cannot hold shop
          format-version = 1//setpu = 1          | line 3: 'setpu' is no option
          format-version = 1/setup = 1/setup = 2 | line 3: setup is given twice
          format-version = 1/resequence = no     | must be true or false
          format-version = 1/setup               | has no value
          format-version = 1/line = belt         | --line 'belt' is not known
          """)
  void aFaultNamesTheFile(String text, String problem) throws IOException {
    Path shop = Files.writeString(folder.resolve("bad.shop"), text.replace('/', '\n'));
    Run.of(SOLVE + "--shop " + shop).assertRefused("bad.shop", problem);
  }

  @Test
  void noOtherFileIsWrittenOver() throws IOException {
    Path orders = Files.writeString(folder.resolve("orders.csv"), "job,assembly\nA,1\n");
    Run.of("solve %1$s --setup 1 --save-shop %1$s".formatted(orders)).assertRefused("no shop file");
    Run.of("solve %s --setup 1 --save-shop %2$s -o %2$s".formatted(orders, folder.resolve("x.csv")))
        .assertRefused("both name");
    assertThat(orders).hasContent("job,assembly\nA,1\n");
  }

  @Test
  void aLineBreakInAValueBeginsNoOption() {
    String orders = "job,assembly,\"a\noutput = x.csv\"\nA,1,2\n";
    Path shop = folder.resolve("s");
    Run saved =
        Run.of(
            "solve - --setup 1 --format json --ignore 'a\noutput = x.csv' --save-shop " + shop,
            orders);
    assertThat(Run.of("solve - --format json --shop " + shop, orders).plan())
        .isEqualTo(saved.plan());
  }

  @Test
  void aSuggestedCommandKeepsTheFilesValuesOfAnOptionThatItRepeats() throws IOException {
    Path shop =
        Files.writeString(folder.resolve("s"), "format-version = 1\nsetup = 1\nignore = Machine\n");
    String orders = "Order,Machine,Qty,Hours\nA,P1,900,8\nB,P2,500,4\n";
    Run run = Run.of("solve - --shop " + shop, orders);
    assertThat(run.suggestion())
        .endsWith("--ignore Machine --ignore Qty")
        .doesNotContain("--setup");
    assertThat(run.pasted(orders).out()).startsWith("Optimal: total-completion = 23");
  }

  @Test
  void onlyVersion1ImpliesThatNoUnreadColumnMatters() throws IOException {
    String orders = "Order,Zone,Hours\nA,x,1\nB,y,1\nC,x,1\n";
    Path first = Files.writeString(folder.resolve("1"), "format-version = 1\nsetup = 0");
    Path second = Files.writeString(folder.resolve("2"), "format-version = 2\nsetup = 0");
    assertThat(Run.of("solve - --shop " + first, orders).out())
        .startsWith("Optimal: total-completion = 6");
    Run.of("solve - --shop " + second, orders).assertRefused("'Zone'");
  }

  @Test
  void version2GivesItsPlan() {
    Tree json =
        Run.of(
                SOLVE
                    + "--start '2027-03-01 08:00' --shop src/test/resources/shops/version-2/presses.shop")
            .json();
    assertThat(json.text("value")).isEqualTo("5710");
  }
}
