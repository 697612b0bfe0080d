package dev.batchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.failure.Exit;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class DowntimeTest {
  private static final String ORDERS = "job,assembly/ A,3/ B,6";
  private static final String HOURS =
      "--unit hours --start '2027-03-01 08:00' --hours 'Mon-Fri 08:00-16:00' ";

  @TempDir Path folder;

  private Run solve(String table, String options, String orders) {
    return Shop.makespan(
        "--setup 0 --downtime " + new Shop(folder).table("d.csv", table) + " " + options, orders);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to                                             | 25
          from,to/ 4,5                                        | 27
          From (min);To (min)/ 240;300                        | 27
          Start,End,Reason/ 2027-03-01 12:00,2027-03-01 13:00,Oil | 27
          from,to/ 2027-03-02,2027-03-02                      | 54
          from,to/ 2027-02-20,2027-03-01 10:00                | 27
          from,to/ 2027-02-20,2027-02-21                      | 25
          from,to,machine/ 4,5,Assembly/ 27,,                 | 27
          """)
  void periodsAreNumbersOrDates(String table, String makespan) {
    assertThat(solve(table, HOURS, ORDERS).json().text("value")).isEqualTo(makespan);
  }

  @Test
  void theOrdersSettleDayAndMonth() {
    String table = "from,to/ 01/03/2027 12:00,01/03/2027 13:00";
    assertThat(solve(table, HOURS, "job,assembly,due/ A,3,31/03/2027/ B,6,").json().text("value"))
        .isEqualTo("27");
    solve(table, HOURS, ORDERS).assertRefused("d.csv: Row 2", "--dates dmy");
    solve(table, "", ORDERS).assertRefused("d.csv: Row 2", "When does work begin?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          from,to/ 5,4                               | Row 2, column 'to': '4' is before the period's start, '5'; swap
          from,to/ 2027-03-07 10:00,2027-03-06 10:00 | is before the period's start
          from,to/ 2027-03-02,2027-03-01             | is before the period's start
          from,to/ -1,4                              | '-1' is negative
          from,to/ ,4                                | Row 2, column 'from': the cell is empty
          from,length/ 1,4                           | no 'to' column
          from,to,machine/ 1,4,oven                  | Row 2, column 'machine': 'oven' is no batch machine; name one of 'assembly'
          from,to,machne/ 1,4,oven                   | misspelt 'machine'
          """)
  void aFaultNamesTheTableAndThePlace(String table, String problem) {
    solve(table, HOURS, ORDERS).assertRefused("--downtime", "d.csv", problem);
  }

  @Test
  void tooManyPeriodsAreRefused() {
    solve("from,to" + "/ 1,2".repeat(100_001), "", ORDERS)
        .assertRefused("Row 100002", "100,000 periods");
  }

  @Test
  void aJobThatFitsBetweenNoTwoPeriodsIsNamed() {
    Run waits = solve("from,to/ 4,5/ 9,10", "", ORDERS);
    assertThat(waits.json().text("value")).isEqualTo("16");
    assertThat(waits.err()).contains("Row 3: 'B' needs 6 at once", "longest gap is 4");
    Run never = solve("from,to/ 4,5/ 9,", "", ORDERS);
    assertThat(never.code()).isEqualTo(Exit.INFEASIBLE);
    assertThat(never.out()).contains("B fits between no two periods");
    assertThat(solve("from,to/ 4,5/ 11,12", "", ORDERS).err()).isEmpty();
  }

  @Test
  void oneMachinesRowsTakeOnlyItsDowntime() {
    Run run =
        solve(
            "machine,from,to/ P1,0,50/ P2,0,5",
            "--where Press=P2",
            "job,Press,time/ A,P1,1/ B,P2,2");
    assertThat(run.json().text("value")).isEqualTo("7");
    assertThat(run.err()).contains("Row 2", "no order here is for 'P1'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --hours 'Mon-Fri 08:00-16:00'                     | 30
          --hours 'Mon-Fri 08:00-12:00,13:00-20:00'         | 11
          --hours 'Mon 08:00-12:00' --hours 'Sun 16:00-24:00' | 158
          --hours 'Mon 00:00-11:00' --hours 'Sun 22:00-24:00' | 164
          --hours 'Mon-Sun 00:00-24:00'                     | 9
          --closed 2027-03-02                               | 9
          """)
  void anUnbrokenRunFitsOneStretch(String hours, String makespan) {
    Run run =
        Shop.makespan(
            "--setup 0 --unbroken --unit hours --start '2027-03-01 08:00' " + hours, ORDERS);
    assertThat(run.json().text("value")).isEqualTo(makespan);
  }

  @Test
  void aClosedDayIsABreak() {
    Run run =
        Shop.makespan(
            "--setup 0 --unbroken --unit hours --start '2027-03-01 20:00' --closed 2027-03-02",
            ORDERS);
    assertThat(run.json().text("value")).isEqualTo("34");
  }

  /** Only Friday is long enough, for one job a week. */
  @Test
  void breaksReachAsFarAsTheSlowestPlan() {
    String hours =
        "--setup 0 --unbroken --unit hours --start '2027-03-01 08:00' --hours 'Mon-Thu 08:00-10:00' --hours 'Fri 08:00-16:00' ";
    assertThat(Shop.makespan(hours, "assembly" + "/ 4.1".repeat(50)).json().text("value"))
        .isEqualTo("8332.1");
    assertThat(Shop.makespan(hours, "assembly,release/ 5,1600").json().text("value"))
        .isEqualTo("1613");
    assertThat(
            solve("from,to/ 0,1600", hours.replace("--setup 0", ""), "assembly/ 5")
                .json()
                .text("value"))
        .isEqualTo("1613");
    assertThat(
            Shop.makespan(hours + "--line flow", "a,b,c,d,e,f/ 5,5,5,5,5,5").json().text("value"))
        .isEqualTo("941");
  }

  @Test
  void aJobLongerThanEveryStretchIsNamed() {
    Run run = Shop.makespan("--setup 2.5 --unbroken " + HOURS, ORDERS);
    assertThat(run.json(Exit.INFEASIBLE).text("status")).isEqualTo("infeasible");
    assertThat(run.out()).contains("B fits in no stretch");
    Shop.makespan("--setup 1 --unbroken", ORDERS).assertRefused("--unbroken needs", "--hours");
  }
}
