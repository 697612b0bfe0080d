package dev.batchline.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.output.Chromium;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The page in a real browser. */
final class PageTest {
  private static Chromium chromium;
  private static Page page;
  private static Path downloads;

  @BeforeAll
  static void start(@TempDir Path profile, @TempDir Path folder) throws IOException {
    downloads = folder;
    String preferences =
        "{\"download\": {\"default_directory\": \""
            + folder.toString().replace("\\", "\\\\")
            + "\"}}";
    Files.writeString(
        Files.createDirectory(profile.resolve("Default")).resolve("Preferences"), preferences);
    chromium = Chromium.start(profile);
    page = new Page(chromium.driver);
  }

  @AfterAll
  static void stop() {
    if (chromium != null) {
      chromium.close();
    }
  }

  private static void type(CharSequence... keys) {
    new Actions(chromium.driver).sendKeys(keys).perform();
  }

  private static void type(Keys held, String key) {
    new Actions(chromium.driver).keyDown(held).sendKeys(key).keyUp(held).perform();
  }

  @Test
  void fromADroppedExportToItsDownloads() throws Exception {
    try (Served served = new Served("")) {
      page.open(served);
      page.drop("presses.csv", Files.readString(Path.of("../examples/moulding-export.csv")));
      page.await("document.querySelectorAll('#questions fieldset').length === 4");
      page.look("questions");
      assertThat(page.find("#columns [name='Order Qty']").getDomProperty("value"))
          .isEqualTo("quantity");
      page.find("#questions [title='--column machine=Machine']").click();
      page.find("#questions [value^='--column family=Mould']").sendKeys(Keys.SPACE);
      page.find("#questions [name='--start']").sendKeys("2027-03-01 06:00");
      page.find("#questions [name='--setup']").sendKeys("1h", Keys.ENTER);
      String first = page.planAfter("Answered");

      page.look("moulding");
      chromium.driver.manage().window().setSize(new Dimension(1024, 820));
      page.await("innerWidth === 1024 && document.querySelector('#axis').clientWidth < 700");
      assertThat(page.text("#axis")).containsPattern("Tue 2|Mon 12345|12345");
      page.open(served);
      page.drag(6, page.find("#row-1"));
      String dragged = page.planAfter("Moved");
      assertThat(dragged).isNotEqualTo(first);
      assertThat(page.text("#figures .difference").replace('−', '-'))
          .isEqualTo("%+d", Long.parseLong(dragged) - Long.parseLong(first));
      page.drag(3, chromium.driver.findElements(By.cssSelector("#chart .frame .idle")).get(1));
      assertThat(page.planAfter("Moved " + page.text("#order-name") + " to P2"))
          .isNotEqualTo(dragged);
      page.find("#undo").click();
      assertThat(page.planAfter("Undone")).isEqualTo(dragged);
      chromium.driver.navigate().refresh();
      assertThat(page.planAfter("Undone")).isEqualTo(dragged);

      page.find("#show-downloads").click();
      page.await("document.querySelector('#downloads').open");
      for (String name : List.of("presses-plan.xlsx", "presses.shop")) {
        page.find("#downloads [download='" + name + "']").click();
        page.await(
            name,
            () ->
                Files.exists(downloads.resolve(name))
                    && downloads.resolve(name).toFile().length() > 0);
      }
      assertThat(page.find("#command").getText())
          .isEqualTo(served.json("downloads").text("command"));
      assertThat(page.errors()).isEmpty();
    }
  }

  @Test
  void theKeyboardEditsAndUsersTextStaysText() {
    String name = "<img src=x onerror=alert(1)>";
    try (Served served =
        new Served(
            "job,time,due,<b>note</b>\n" + name + ",1,4,<i>\nB,1,4,x\nC,6,20,x\n",
            "-",
            "--setup",
            "2",
            "--objective",
            "total-completion")) {
      page.open(served);
      assertThat(page.planAfter("Opened")).isEqualTo("20");
      page.find("#find").sendKeys(Keys.TAB, Keys.TAB);
      type(Keys.END);
      type(Keys.SHIFT, Keys.ARROW_UP.toString().repeat(2));
      assertThat(page.planAfter("Moved C before " + name)).isEqualTo("30");
      type(Keys.ARROW_DOWN, Keys.ENTER, "99", Keys.ENTER);
      page.planAfter("Changed " + name + ": due to 99");
      type(Keys.SPACE, Keys.HOME, Keys.SPACE);
      assertThat(page.planAfter("Moved " + name + " before C")).isEqualTo("27");
      type(Keys.CONTROL, "z");
      assertThat(page.planAfter("Undone")).isEqualTo("30");
      assertThat(page.text("#list")).contains(name);
      assertThat(chromium.driver.findElements(By.cssSelector("main img, main b, main i")))
          .isEmpty();
      assertThat(page.errors()).isEmpty();
    }
  }

  @Test
  void aShopFileFillsInTheFormAndTheCurveGivesPlans() {
    try (Served served = new Served("job,time\nA,1\nB,1\nC,6\n", "-")) {
      page.open(served);
      page.drop("ours.shop", "format-version = 1\nsetup = 2\ndowntime = /elsewhere/stops.csv\n");
      page.await("document.querySelector('#shop-screen:not([hidden]) .missing')");
      page.find("[name='--downtime-rows']").sendKeys("from,to\n0,1");
      page.find("#shop-form .primary").click();
      assertThat(page.planAfter("Changed setup, downtime")).isEqualTo("23");
      page.find("[data-panel='curve-panel']").click();
      page.find("#find-curve").click();
      page.await("document.querySelectorAll('#curve circle').length === 2");
      page.find("#curve circle").click();
      assertThat(page.planAfter("Picked")).isEqualTo("33");
      page.find("#show-rush").sendKeys(Keys.ENTER);
      type(Keys.ENTER);
      page.await("document.activeElement.id === 'accept-promise'");
      assertThat(page.text("#rush-answer")).startsWith("RUSH-1 can be promised for 4.");
      page.look("promise");
      type(Keys.ENTER);
      page.planAfter("Added the rush order RUSH-1");
      assertThat(page.errors()).isEmpty();
    }
  }

  @Test
  void theShopsEntriesOutliveOtherChangesAndARefusal() {
    try (Served served = new Served("job,time,customer\nA,1,x\nB,1,y\n", "-")) {
      page.open(served);
      page.find("nav [href='#shop']").click();
      page.find("#shop-form [name='--max-batch-size']").sendKeys("0");
      page.find("nav [href='#orders']").click();
      page.find("#questions [name='--setup']").sendKeys("2", Keys.ENTER);
      page.planAfter("Answered");
      page.find("nav [href='#orders']").click();
      page.find("#columns [name='customer'] [value='family']").click();
      page.await("document.querySelector('#last-change').textContent.startsWith('Changed how')");
      page.find("nav [href='#shop']").click();
      assertThat(page.find("#shop-form [name='--setup']").getDomProperty("value")).isEqualTo("2");
      page.find("#shop-form .primary").click();
      page.await("document.querySelector('#shop-note.missing')");
      assertThat(page.text("#shop-note")).startsWith("Not applied: “Most orders in a batch” '0'");
      page.look("shop-refused");

      page.find("#reset-shop").click();
      page.drop("stops.csv", "from,to\n0,10\n", ".group:has([name='--downtime-rows']) h2");
      page.await("document.querySelector('#shop-note').textContent === 'Not yet applied.'");
      page.find("#shop-form .primary").click();
      assertThat(page.planAfter("Changed downtime")).isEqualTo("29");
    }
    assertThat(page.errors()).allMatch(error -> error.contains("422"));
  }

  @Test
  void anInfeasiblePlanLeavesTheSelectionAndTheListAndTheDownloadsFollow() throws Exception {
    try (Served served = new Served("job,time,deadline\nA,1,3\nB,5,20\n", "-", "--setup", "1")) {
      page.open(served);
      page.planAfter("Opened");
      page.find("#list").sendKeys(Keys.END);
      page.find("#late-only").click();
      page.find("#earlier").click();
      page.planAfter("Moved B");
      assertThat(page.text("#order-name")).isEqualTo("B");
      assertThat(page.find("#list .trouble").isDisplayed()).isTrue();
      page.look("infeasible");
      page.find("#show-downloads").click();
      page.await("document.querySelector('#downloads').open");
      assertThat(page.text("#reports")).doesNotContain(".xlsx");
      served.edit("undo");
      chromium.driver.executeScript("dispatchEvent(new Event('focus'))");
      page.await("document.querySelector('#reports [download$=xlsx]')");
      page.look("downloads");
      assertThat(page.errors()).isEmpty();
    }
  }

  @Test
  void savedWorkIsOfferedAndOtherOrdersAskWhatToKeep(@TempDir Path folder) throws Exception {
    try (Served served = new Served(folder, "job,time\nA,1\nB,5\n", "-", "--setup", "1")) {
      served.edit("move", "order", "B", "before", "A");
    }
    try (Served served = new Served(folder, "")) {
      chromium.driver.get(served.workbench.redirect().toUri().toString());
      page.await("document.querySelector('#saved button')");
      page.look("resume");
      page.find("#saved button").click();
      assertThat(page.planAfter("Resumed")).isEqualTo("14");
      page.drop("other.csv", "job,time\nX,1\n");
      page.await("document.querySelector('#opening').open");
      page.look("opening");
      page.find("#opening [value='nothing']").click();
      page.await(
          "document.querySelector('#orders-screen:not([hidden]) #questions [name=\"--setup\"]')");
      assertThat(page.errors()).isEmpty();
    }
  }

  @Test
  void aLongListHasOnlyTheRowsInView() {
    try (Served served =
        new Served(
            WorkbenchBenchmark.orders(2_000, 2),
            "-",
            "--setup",
            "20",
            "--column",
            "machine=machine")) {
      page.open(served);
      page.planAfter("Opened");
      page.find("#list").sendKeys(Keys.END);
      assertThat(page.text("#list [aria-selected='true']")).startsWith("J2000");
      assertThat(chromium.driver.findElements(By.cssSelector("#list .row"))).hasSizeBetween(5, 60);
      assertThat(page.errors()).isEmpty();
    }
  }
}
