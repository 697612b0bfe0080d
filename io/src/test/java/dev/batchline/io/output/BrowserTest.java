package dev.batchline.io.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.batchline.DowntimePeriod;
import dev.batchline.Handover;
import dev.batchline.Line;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.io.OrderList;
import dev.batchline.io.calendar.Unit;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.output.drawing.Scene;
import dev.batchline.io.output.format.Terminal;
import dev.batchline.io.output.page.Listing;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Opens the reports in a real browser, as a planner would. */
final class BrowserTest {
  @TempDir static Path folder;
  private static Chromium chromium;
  private RemoteWebDriver browser;

  // Not once for all, so that each test is counted as skipped when there is no browser.
  @BeforeEach
  void startBrowser() throws IOException {
    if (chromium == null) {
      chromium = Chromium.start(folder.resolve("profile"));
    }
    browser = chromium.driver;
  }

  @AfterEach
  void thePageLoggedNoError() {
    if (browser != null) {
      assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    }
  }

  @AfterAll
  static void stopBrowser() {
    if (chromium != null) {
      chromium.close();
    }
  }

  /** The paper's plan: setups from 4, 11 and 17; batches end at 9, 17 and 21. */
  private static Report paperPlan() {
    return Plans.evaluated(Plans.file(Plans.fireEngines()), 2, 3, 1);
  }

  @Test
  void barsStandWhereTheirTimesSay() {
    open(paperPlan(), "html");
    assertThat(all(".bar.job")).hasSize(12);
    assertThat(all(".bar.setup")).hasSize(3);
    double[][] spans = {{5, 9}, {12, 17}, {18, 21}};
    // The axis runs to the last due date, 22.
    double pixels = Scene.PLOT_WIDTH / 22.0;
    List<WebElement> batches = all(".bar.batch");
    assertThat(batches).hasSize(3);
    for (int batch = 0; batch < 3; batch++) {
      double[] span = spans[batch];
      assertThat(number(batches.get(batch), "x"))
          .isCloseTo(Scene.LEFT + span[0] * pixels, within(0.1));
      assertThat(number(batches.get(batch), "width"))
          .isCloseTo((span[1] - span[0]) * pixels, within(0.1));
    }
    assertThat(texts(".chart .name")).startsWith("body", "chassis", "assembly");
    assertThat(texts(".label")).contains("Batch 1", "Batch 2", "Batch 3", "E1", "E6", "E3 +3");
    assertThat(all(".due")).hasSize(6);
    assertThat(all(".due.missed")).hasSize(2);
    assertThat(texts("#jobs .is-late td:first-child")).containsExactly("E1", "E3");
    assertThat(texts(".tiles .figure")).containsExactly("72", "72", "72", "2 of 6", "21");
    assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
        .isEqualTo(0L);
  }

  @ParameterizedTest
  @CsvSource({"40, 2", "1000, 10"})
  void theScriptDrawsWhatTheSvgFileHolds(int jobs, int size) {
    Report report =
        Plans.inBatchesOf(
            Plans.file(Plans.random(Line.ASSEMBLY, jobs, 3), Plans.fromFriday(Unit.MINUTES)), size);
    String shapes =
        """
        return [...document.querySelectorAll('.plot :is(rect, path)')].map((shape) => {
          const box = shape.getBBox();
          return [shape.classList[0], box.x, box.y - document.querySelector('.idle').getBBox().y,
              box.width, box.height];
        }).sort((a, b) => a[0].localeCompare(b[0]))""";
    open(report, "svg");
    List<?> saved = (List<?>) browser.executeScript(shapes);
    List<String> savedTexts = texts(".plot text");
    open(report, "html");
    assertThat(texts(".plot text")).isEqualTo(savedTexts);
    List<?> drawn = (List<?>) browser.executeScript(shapes);
    assertThat(drawn).hasSizeGreaterThan(120).hasSameSizeAs(saved);
    for (int shape = 0; shape < drawn.size(); shape++) {
      for (int side = 1; side <= 4; side++) {
        assertThat(((Number) ((List<?>) drawn.get(shape)).get(side)).doubleValue())
            .isCloseTo(
                ((Number) ((List<?>) saved.get(shape)).get(side)).doubleValue(), within(0.11));
      }
    }
  }

  @Test
  void hoveringTellsTheDetailsAndLightsTheBatch() {
    open(paperPlan(), "html");
    WebElement tip = one("#tip");
    assertThat(tip.isDisplayed()).isFalse();
    mouse().moveToElement(all(".bar.batch").get(1)).perform();
    assertThat(tip.getText()).contains("Batch 2 on assembly", "12 to 17", "E3, E4, E5");
    assertThat(all(".bar.job.highlighted")).hasSize(6);
    mouse().moveToElement(all(".bar.late").get(1)).perform();
    assertThat(tip.getText()).contains("E3 is late by 3", "Due\n14", "Done\n17");
    mouse().moveToElement(one("h1")).perform();
    assertThat(tip.isDisplayed()).isFalse();
  }

  @Test
  void zoomsByButtonWheelAndKeyAndMovesByDragging() {
    open(paperPlan(), "html");
    double whole = number(all(".bar.setup").get(1), "width");
    one("#zoom-in").click();
    // Times 5.5 to 16.5 are in view, which hold the second setup alone.
    assertThat(all(".bar.setup")).hasSize(1);
    assertThat(number(one(".bar.setup"), "width")).isCloseTo(2 * whole, within(0.1));
    double before = number(one(".bar.setup"), "x");
    mouse().dragAndDropBy(one(".chart"), -30, 0).perform();
    assertThat(number(one(".bar.setup"), "x")).isCloseTo(before - 30, within(2.0));
    one("#zoom-reset").click();
    assertThat(number(all(".bar.setup").get(1), "width")).isCloseTo(whole, within(0.1));
    mouse()
        .keyDown(Keys.CONTROL)
        .scrollFromOrigin(ScrollOrigin.fromElement(one(".chart")), 0, -100)
        .keyUp(Keys.CONTROL)
        .perform();
    assertThat(number(all(".bar.setup").get(1), "width")).isGreaterThan(whole * 1.3);
    one(".chart").sendKeys("0");
    assertThat(one("#zoom-out").isEnabled()).isFalse();
  }

  @Test
  void tenThousandJobsStayLightAndEachCanBeFound() {
    open(Plans.inBatchesOf(Plans.file(Plans.random(Line.ASSEMBLY, 10_000, 1)), 4), "html");
    assertThat(count(".plot *")).isLessThan(2_000);
    assertThat(count(".plot .load")).isGreaterThanOrEqualTo(3);
    assertThat(count("#jobs tbody tr:not([hidden])")).isEqualTo(Listing.FIRST_ROWS);
    one("#jobs input[type=search]").sendKeys("j9876");
    assertThat(texts("#jobs tbody tr:not([hidden]) td:first-child")).containsExactly("J9876");
    one("#jobs tbody tr:not([hidden])").click();
    assertThat(texts(".label")).contains("Batch 2469");
    assertThat(count(".bar.batch.highlighted")).isEqualTo(1);
    assertThat(count(".plot *")).isLessThan(2_000);
  }

  @Test
  void printingShowsEveryRowThatTheFilterLetsThrough() {
    open(Plans.inBatchesOf(Plans.file(Plans.random(Line.ASSEMBLY, 200, 1)), 4), "html");
    assertThat(rowsInPrint()).isEqualTo(200);
    one("#jobs input[type=search]").sendKeys("j1");
    // J1, J10 to J19, and J100 to J199.
    assertThat(one("#jobs .matching").getText()).isEqualTo("111 of 200: matching \"j1\".");
    assertThat(count("#jobs tbody tr:not([hidden])")).isEqualTo(Listing.FIRST_ROWS);
    assertThat(rowsInPrint()).isEqualTo(111);
  }

  /** Counts the job rows on show while the page's rules for print apply to the screen. */
  private long rowsInPrint() {
    return (Long)
        browser.executeScript(
            """
            const rules = [...document.styleSheets[0].cssRules];
            const { media } = rules.find((rule) => rule.media?.mediaText === 'print');
            media.mediaText = 'all';
            const shown = [...document.querySelectorAll('#jobs tbody tr')]
                .filter((row) => row.offsetHeight > 0).length;
            media.mediaText = 'print';
            return shown""");
  }

  @Test
  void datesShowOnTheAxisAndFinerOnesWhenZoomed() {
    open(Plans.solved(Plans.file(Plans.fireEngines(), Plans.fromFriday(Unit.HOURS))), "html");
    assertThat(texts(".tick.major")).containsExactly("Fri 5 Mar", "Sat 6 Mar");
    assertThat(texts(".tick")).contains("14:00").doesNotContain("15:00");
    one("#zoom-in").click();
    assertThat(texts(".tick")).contains("15:00");
  }

  @Test
  void namesStayText() {
    open(Plans.solved(Plans.file(Plans.awkwardNames())), "html");
    assertThat(texts("#jobs td:first-child"))
        .isEqualTo(Plans.AWKWARD_NAMES.stream().map(Terminal::safe).toList());
    mouse().moveToElement(all(".bar.job").get(2)).perform();
    assertThat(one("#tip").getText()).startsWith("<b>x</b> on <i>saw</i>");
    assertThat(count("b, i")).isZero();
    assertThat(browser.getTitle()).isEqualTo("Plan for orders.csv");
  }

  @Test
  void aComparisonChartsEachDistinctPlanOnce() {
    Report report =
        Plans.compared(
            Plans.file(Plans.fireEngines().setup(3)),
            "total-completion",
            "weighted-completion",
            "makespan");
    open(report, "html");
    assertThat(texts("#scores tbody td:nth-child(2)")).containsExactly("A", "A", "B");
    assertThat(count(".chart")).isEqualTo(2);
    assertThat(count("#plan-B .bar.job")).isEqualTo(12);
  }

  @Test
  void changeoversAndDowntimeAreDrawnAndListedAsWhatTheyAre() {
    Problem.Builder booth =
        Problem.builder("booth")
            .setup(1)
            .changeover("*", "*", 2)
            .downtime(8, 11)
            .add(Order.of("A", 5).withFamily("white"))
            .add(Order.of("B", 4).withFamily("<b>red</b>"));
    OrderFile plain = Plans.file(booth);
    DowntimePeriod stop =
        new DowntimePeriod(
            Optional.empty(), BigDecimal.valueOf(8), Optional.of(BigDecimal.valueOf(11)));
    open(
        Plans.solved(
            Plans.file(plain.problem(), plain.columns(), plain.clock(), List.of(stop), false)),
        "html");
    // A ends at 6. B needs 7 in one piece, and so runs from 11 to 18.
    double pixels = Scene.PLOT_WIDTH / 18.0;
    assertThat(number(one(".bar.downtime"), "x")).isCloseTo(Scene.LEFT + 8 * pixels, within(0.1));
    assertThat(number(one(".bar.changeover"), "x"))
        .isCloseTo(Scene.LEFT + 11 * pixels, within(0.1));
    assertThat(number(one(".bar.changeover"), "width")).isCloseTo(2 * pixels, within(0.1));
    assertThat(texts(".chart .note")).contains("Setup", "Changeover", "Downtime");
    mouse().moveToElement(one(".bar.changeover")).perform();
    assertThat(one("#tip").getText())
        .startsWith("Changeover from white to <b>red</b> on booth\n11 to 13");
    mouse().moveToElement(one(".bar.downtime")).perform();
    assertThat(one("#tip").getText()).isEqualTo("Downtime on booth\n8 to 11");
    assertThat(texts("#machine-1 td:nth-child(4)")).containsExactly("A", "(downtime)", "B");
    assertThat(count("b")).isZero();
  }

  @Test
  void aJobThatLeavesAloneHasItsOwnBarAndCanBeFound() {
    open(
        Plans.inBatchesOf(Plans.file(Plans.fireEngines().setup(0).handover(Handover.JOB)), 2),
        "html");
    assertThat(count(".bar.job")).isEqualTo(18);
    assertThat(count(".bar.batch")).isZero();
    all("#jobs tbody tr").get(2).click();
    assertThat(count(".bar.job.highlighted")).isEqualTo(3);
    assertThat(one("#zoom-out").isEnabled()).isTrue();
  }

  @Test
  void aWorkListNamesEveryOrderOfALargeLoadOnEveryMachine() {
    Problem.Builder line = Problem.builder("Saw", "Oven").setup(1);
    List<String> names = IntStream.range(0, 60).mapToObj(job -> "WO-2027-0000" + job).toList();
    names.forEach(name -> line.add(Order.of(name, 1, 2)));
    open(Plans.inBatchesOf(Plans.file(line), 60), "html");
    assertThat(texts(".orders h2")).containsExactly("Work list for Saw", "Work list for Oven");
    assertThat(texts("#machine-1 td:nth-child(4)")).isEqualTo(names);
    assertThat(texts("#machine-2 .is-batch td")).startsWith("1", "60", "181", "60 orders");
    assertThat(texts("#machine-2 tr:not(.is-batch) td:nth-child(4)")).isEqualTo(names);
  }

  @Test
  void fiftyMachinesEachHaveALaneAndAWorkList() {
    open(Plans.solved(Plans.file(Plans.presses(50, 1_000))), "html");
    assertThat(texts(".chart .name")).hasSize(50).startsWith("P1").endsWith("P50");
    assertThat(count(".listing.orders")).isEqualTo(50);
    one("#machines tr:last-child a").click();
    assertThat(texts(":target h2")).containsExactly("Work list for P50");
    one(":target tbody tr").click();
    assertThat(
            browser.executeScript(
                """
    const bar = document.querySelector('.bar.batch.highlighted').getBoundingClientRect();
    const lane = [...document.querySelectorAll('.frame .idle')][49].getBoundingClientRect();
    return Math.abs(bar.top - lane.top) < 1 && bar.top > 0 && bar.bottom < innerHeight"""))
        .isEqualTo(true);
  }

  @Test
  void eachPointOfATradeoffShowsItsPlanByMouseAndByKey() {
    open(
        Plans.tradeoff(Plans.file(Plans.fireEngines()), "total-completion", "batch-count"), "html");
    long points = count("#curve circle");
    assertThat(points).isGreaterThan(3).isEqualTo(count("#curve tbody tr"));
    assertThat(planOnShow()).startsWith("Point " + points + ": total-completion = 72,");
    new Actions(browser).sendKeys(Keys.TAB, Keys.HOME).perform();
    // One batch is ready at 15, and ends at 28 for all six jobs.
    assertThat(planOnShow()).isEqualTo("Point 1: total-completion = 168, batch-count = 1");
    new Actions(browser).sendKeys(Keys.ARROW_RIGHT).perform();
    assertThat(planOnShow()).startsWith("Point 2:");
    assertThat(count(".point.chosen .bar.batch")).isEqualTo(2);

    all("#curve circle").get(2).click();
    assertThat(count(".point.chosen .listing tbody tr")).isEqualTo(3);
    browser.navigate().refresh();
    assertThat(planOnShow()).startsWith("Point 3:");
    one("#curve tbody tr").click();
    assertThat(planOnShow()).startsWith("Point 1:");
  }

  private String planOnShow() {
    List<WebElement> shown = all(".point > h2").stream().filter(WebElement::isDisplayed).toList();
    assertThat(shown).hasSize(1);
    return shown.get(0).getText();
  }

  @Test
  void anOrdersRowShowsItsPathThroughAJobShop() {
    String steps =
        "job,step,machine,time\nA,10,Saw,2\nA,20,Mill,6\nA,30,Saw,1\nB,10,Mill,1\nB,20,Saw,3\n";
    OrderList orders =
        OrderList.reader()
            .option("iterations", "100")
            .read("steps.csv", new ByteArrayInputStream(steps.getBytes(StandardCharsets.UTF_8)));
    Path file = folder.resolve("shop.html");
    orders.save(orders.solve(), file);
    browser.get(file.toUri().toString());
    assertThat(all(".path")).isEmpty();
    one("#jobs tr[data-job='0']").click();
    assertThat(all(".bar.highlighted")).hasSize(3);
    assertThat(one(".path").getDomAttribute("d")).matches("(M[^M]+){2}");
  }

  private void open(Report report, String extension) {
    Path file = folder.resolve("report." + extension);
    report.save(file);
    browser.get(file.toUri().toString());
  }

  private Actions mouse() {
    return new Actions(browser, Duration.ZERO);
  }

  private WebElement one(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private List<WebElement> all(String selector) {
    return browser.findElements(By.cssSelector(selector));
  }

  private long count(String selector) {
    return (Long)
        browser.executeScript("return document.querySelectorAll(arguments[0]).length", selector);
  }

  private List<String> texts(String selector) {
    String script = "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)";
    return ((List<?>) browser.executeScript(script, selector))
        .stream().map(String.class::cast).toList();
  }

  private static double number(WebElement shape, String attribute) {
    return Double.parseDouble(shape.getDomAttribute(attribute));
  }
}
