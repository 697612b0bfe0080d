package dev.batchline.workbench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The workbench's page in a browser of laptop size. */
record Page(RemoteWebDriver driver) {
  void open(Served served) {
    driver.manage().window().setSize(new Dimension(1366, 820));
    driver.get(served.address.toString());
    await("document.querySelector('main:not([hidden])')");
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  String text(String selector) {
    return (String)
        driver.executeScript(
            "return document.querySelector(arguments[0])?.textContent ?? ''", selector);
  }

  /** Waits until a JavaScript expression is true. */
  void await(String condition) {
    await(
        condition,
        () -> Boolean.TRUE.equals(driver.executeScript("return Boolean(" + condition + ")")));
  }

  void await(String what, BooleanSupplier condition) {
    long end = System.nanoTime() + Duration.ofSeconds(30).toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > end) {
        throw new AssertionError(
            "Never "
                + what
                + "; the page says "
                + text("#change")
                + " "
                + text("#message span")
                + text("#orders-screen:not([hidden]) #open-points")
                + text("#activity:not([hidden])")
                + errors());
      }
      LockSupport.parkNanos(20_000_000);
    }
  }

  /** Waits for the plan that a change with this beginning leads to, and returns its value. */
  String planAfter(String change) {
    await(change, () -> text("#change").startsWith(change));
    return text("#figures .value");
  }

  /** Drops a file on the page, as from a file manager. */
  void drop(String name, String content) {
    drop(name, content, "body");
  }

  void drop(String name, String content, String place) {
    driver.executeScript(
        """
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([arguments[1]], arguments[0]));
        document.querySelector(arguments[2]).dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
        """,
        name,
        content,
        place);
  }

  /** Chooses a file, as in the browser's own dialog. */
  void choose(Path file) {
    find("#files").sendKeys(file.toAbsolutePath().normalize().toString());
  }

  /** Returns the number of the selected row of the list. */
  int row() {
    return Integer.parseInt(
        find("#list [aria-selected='true']").getDomAttribute("id").substring(4));
  }

  WebElement lane(String machine) {
    List<String> names =
        driver.findElements(By.cssSelector("#chart .frame .name")).stream()
            .map(name -> name.getDomProperty("textContent"))
            .toList();
    return driver.findElements(By.cssSelector("#chart .frame .idle")).get(names.indexOf(machine));
  }

  /** Drags the order in a row of the list to the left end of an element. */
  void drag(int row, WebElement target) {
    // The press draws the rows anew, so the target's place is taken before it.
    Rectangle box = target.getRect();
    new Actions(driver, Duration.ZERO)
        .clickAndHold(find("#row-" + row))
        .moveToLocation(box.getX() + 2, box.getY() + box.getHeight() / 2 - 4)
        .release()
        .perform();
  }

  /** With -Dbatchline.pictures=FOLDER, saves the screen as a laptop and a narrow window show it. */
  void look(String name) {
    String folder = System.getProperty("batchline.pictures");
    for (int width : folder == null ? List.<Integer>of() : List.of(1024, 1366)) {
      long frame = (Long) driver.executeScript("return outerHeight - innerHeight");
      driver.manage().window().setSize(new Dimension(width, 768 + (int) frame));
      await("innerWidth === " + width);
      try {
        Files.write(
            Path.of(folder, name + "-" + width + ".png"), driver.getScreenshotAs(OutputType.BYTES));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  List<String> errors() {
    return driver.manage().logs().get("browser").getAll().stream()
        .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
        .map(LogEntry::getMessage)
        .toList();
  }
}
