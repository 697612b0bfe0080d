package dev.batchline.workbench;

import static dev.batchline.workbench.Served.order;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.Tree;
import dev.batchline.io.output.Chromium;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.interactions.Actions;

/** The example shop through three days in a real browser, with a restart each morning. */
final class ThreeDaysTest {
  private static final String EXPORT = "../examples/heat-treatment-shop";

  @TempDir Path state;
  private Page page;

  @Test
  void planMendAndPromise(@TempDir Path profile) throws Exception {
    try (Chromium chromium = Chromium.start(profile)) {
      page = new Page(chromium.driver);
      try (Served served = new Served(state, "", "--iterations", "20", "--threads", "1")) {
        page.open(served);
        monday(served);
      }
      try (Served served = new Served(state, "")) {
        carryOn(served, "-day-2.xlsx", "2027-03-02 06:00");
        tuesday(served);
      }
      try (Served served = new Served(state, "")) {
        carryOn(served, "-day-3.xlsx", "2027-03-03 06:00");
        wednesday(served);
      }
      assertThat(page.errors()).allMatch(error -> error.contains("422"));
    }
  }

  private void monday(Served served) throws Exception {
    page.choose(Path.of(EXPORT + ".xlsx"));
    page.await("document.querySelector('#questions [name=\"--start\"]')");
    page.look("job-shop-questions");
    page.find("#questions [name='--start']").sendKeys("2027-03-01 06:00", Keys.ENTER);
    page.planAfter("Answered");

    Tree step = last(served.plan(), "Saw");
    select(step);
    page.find("#list").sendKeys(Keys.chord(Keys.SHIFT, Keys.ARROW_UP));
    page.planAfter("Moved " + step.text("name"));
    page.await("document.querySelector('#chart .path')");
    page.look("step");
    page.find("#find").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE);
    page.find("[data-panel='path-panel']").click();
    page.await("document.querySelector('#path-panel .waiting')");
    assertThat(page.text("#path-panel")).contains(step.text("name") + " is done", "for Saw");
    page.look("path");

    page.drag(page.row(), page.lane("Furnace 2"));
    page.await(
        "document.querySelector('#message').textContent.includes('cannot run on Furnace 2')");
    page.find("#message button").click();

    page.find("nav [href='#shop']").click();
    page.await("document.querySelector('#add-machine')");
    page.look("machines");
    page.find("#shop-form [name='--freeze']").sendKeys("4h", Keys.ENTER);
    page.planAfter("Changed freeze");
  }

  private void carryOn(Served served, String export, String start) throws Exception {
    page.open(served);
    page.await("document.querySelector('#saved button')");
    page.find("#saved button").click();
    page.planAfter("Resumed");
    page.choose(Path.of(EXPORT + export));
    page.await("document.querySelector('#opening').open");
    page.find("#opening-start").sendKeys(Keys.chord(Keys.CONTROL, "a"), start);
    page.look("carry-on");
    page.find("#opening [value='plan']").click();
    page.await("document.querySelector('#comparison').open");
    assertThat(page.text("#compared-counts")).contains(" new", " gone");
    page.look("changes");
    page.find("#comparison .close").click();
    assertThat(served.plan().each("orders", "frozen")).contains("true", "false");
    assertThat(served.plan().each("orders", "done"))
        .allMatch(done -> done.substring(4).compareTo(start) >= 0);
  }

  /** A furnace breaks down, and a third one is tried out. */
  private void tuesday(Served served) throws Exception {
    Rectangle lane = page.lane("Furnace 2").getRect();
    int y = lane.getY() + lane.getHeight() / 2;
    new Actions(page.driver(), Duration.ZERO)
        .keyDown(Keys.SHIFT)
        .moveToLocation(lane.getX() + lane.getWidth() / 10, y)
        .clickAndHold()
        .moveToLocation(lane.getX() + lane.getWidth() / 3, y)
        .release()
        .keyUp(Keys.SHIFT)
        .perform();
    page.await("document.querySelector('#period').open");
    page.look("breakdown");
    page.find("#period [value='breakdown']").click();
    String down = page.planAfter("Entered a breakdown on Furnace 2");

    page.find("[data-panel='plans-panel']").click();
    page.find("#plan-name").sendKeys("Two furnaces", Keys.ENTER);
    page.planAfter("Kept");
    page.find("nav [href='#shop']").click();
    page.await("document.querySelector('#add-machine')");
    page.find("#add-machine").click();
    new Actions(page.driver())
        .sendKeys(
            "Furnace 3", Keys.TAB, "Furnaces", Keys.TAB, "o", "v", Keys.TAB, "900", Keys.ENTER)
        .perform();
    String third = page.planAfter("Changed machines");
    assertThat(served.plan().texts("batching")).contains("Furnace 3");
    assertThat(new BigDecimal(third)).isLessThanOrEqualTo(new BigDecimal(down));
    page.look("third-furnace");
    page.find("[aria-label='Compare with Two furnaces']").click();
    page.await("document.querySelector('#comparison').open");
    assertThat(page.text("#compared-figures tbody tr")).contains(down + third);
    page.find("#comparison .close").click();
    page.find("[aria-label='Go back to Two furnaces']").click();
    assertThat(page.planAfter("Went back")).isEqualTo(down);
  }

  /** Sales asks for a date. */
  private void wednesday(Served served) throws Exception {
    Tree before = served.plan();
    select(last(before, "Washer"));
    page.find("#show-rush").click();
    page.find("#rush [name='Quantity']").sendKeys(Keys.chord(Keys.CONTROL, "a"), "5", Keys.ENTER);
    page.await("document.activeElement.id === 'accept-promise'");
    String promised = page.text("#rush-answer strong").replace("RUSH-1 can be promised for ", "");
    page.look("job-shop-promise");
    assertThat(served.plan()).isEqualTo(before);
    page.find("#accept-promise").click();
    page.planAfter("Added the rush order");
    assertThat(served.json("path?order=RUSH-1").text("summary")).contains(promised);
    Tree after = served.plan();
    for (Tree step : before.get("orders").items()) {
      if (step.text("late").isEmpty()) {
        assertThat(order(after, step.text("name")).text("late")).isEmpty();
      }
    }
  }

  private static Tree last(Tree plan, String machine) {
    return plan.get("orders").items().get(plan.each("orders", "machine").lastIndexOf(machine));
  }

  /** Selects an order's first step in the list. */
  private void select(Tree step) {
    page.find("#find").sendKeys(step.text("name"), Keys.ENTER);
  }
}
