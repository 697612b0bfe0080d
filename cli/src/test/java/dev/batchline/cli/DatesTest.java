package dev.batchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.Tree;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** 4 January 2027 is a Monday. */
final class DatesTest {
  private static final String SOLVE = "solve - --setup 0 --unit hours --format json ";
  private static final String ALL_DAY = SOLVE + "--start 2027-01-04 ";
  private static final String SHORT_FRIDAY =
      SOLVE + "--start '2027-01-04 08:00' --hours 'Mon-Thu 08:00-15:00' --hours 'Fri 8-12' ";

  /** A job of no length is early by its due time. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2027-01-13            | 240   |
          2027/1/13             | 240   |
          13/01/2027            | 240   |
          1/13/2027             | 240   |
          13.01.27              | 240   |
          13 Jan 2027           | 240   |
          13-Jan-27             | 240   |
          January 13th, 2027    | 240   |
          Wed 13 January 2027   | 240   |
          2027-01-13 06:30      | 222.5 |
          2027-01-13T06:30:00   | 222.5 |
          1/13/2027 6:30 PM     | 234.5 |
          2027-01-13 24:00      | 240   |
          2027-01-02            | -24   |
          30                    | 30    |
          01/02/2027            | 696   | --dates dmy
          01/02/2027            | -24   | --dates mdy
          27/01/13              | 240   | --dates ymd
          20270113              | 240   | --dates ymd
          46400                 | 240   | --dates serial
          46400.25              | 222   | --dates serial
          46400                 | 46400 | --dates elapsed
          16:30                 | 16.5  | --dates elapsed
          """)
  void aDueDate(String cell, double hours, String options) {
    Run run = Run.of(ALL_DAY + (options == null ? "" : options), "assembly;due\n0;" + cell);
    assertThat(Double.valueOf(run.json().get("metrics").text("max-lateness"))).isEqualTo(-hours);
  }

  @ParameterizedTest
  @CsvSource({
    "01/02/2027,--dates dmy",
    "27/01/13,--dates ymd",
    "46400,--dates serial",
    "20270113,--dates ymd",
    "16:30,--dates elapsed",
    "2027-02-30,is not a date",
    "2027-01-13T06:30Z,time zone"
  })
  void nothingIsGuessed(String cell, String remedy) {
    Run.of(ALL_DAY, "assembly,due\n0," + cell).assertRefused("Row 2, column 'due'", cell, remedy);
  }

  @Test
  void oneClearDateSettlesTheOrderForAll() {
    assertThat(
            Run.of(ALL_DAY, "assembly,due\n0,05/01/2027\n0,13/01/2027")
                .json()
                .each("jobs", "lateness"))
        .containsExactly("-48", "-240");
    Run.of(ALL_DAY, "assembly,due\n0,13/01/2027\n0,01/14/2027")
        .assertRefused("Row 3", "with the day first");
  }

  @Test
  void aZonedDateIsMovedToTheShopsClock() {
    Run run = Run.of(SOLVE + "--start 2027-01-04T00:00+01:00", "assembly,due\n0,2027-01-04T06:00Z");
    assertThat(run.json().each("jobs", "lateness")).containsExactly("-7");
  }

  @Test
  void aBareReleaseIsTheStartOfItsDayAndADeadlineTheEnd() {
    String header = "assembly,release,deadline\n";
    Tree json = Run.of(ALL_DAY, header + "24,2027-01-05,2027-01-05").json();
    assertThat(json.each("batches", "startDate")).containsExactly("2027-01-05T00:00:00");
    assertThat(Run.of(ALL_DAY, header + "24.5,2027-01-05,2027-01-05").code()).isEqualTo(3);
    assertThat(Run.of(ALL_DAY, header + "1,2026-12-01,").json().text("value")).isEqualTo("1");
    Run.of(ALL_DAY, header + "1,,2026-12-01").assertRefused("has passed at --start");
  }

  @ParameterizedTest
  @CsvSource({
    "7,2027-01-04T15:00:00,",
    "8,2027-01-05T09:00:00,",
    "32,2027-01-08T12:00:00,",
    "33,2027-01-11T09:00:00,",
    "8,2027-01-06T09:00:00,--closed 2027-01-05",
    "8,2027-01-12T09:00:00,--closed 2027-01-05..2027-01-08 --closed 2027-01-11"
  })
  void workPausesOutsideWorkingTime(String hours, String done, String options) {
    Tree json =
        Run.of(SHORT_FRIDAY + (options == null ? "" : options), "assembly\n" + hours).json();
    assertThat(json.each("jobs", "completionDate")).containsExactly(done);
    assertThat(LocalDateTime.of(2027, 1, 4, 8, 0).plusHours(Long.parseLong(json.text("value"))))
        .isEqualTo(done);
  }

  @Test
  void latenessCountsCalendarTime() {
    Run run = Run.of(SHORT_FRIDAY, "assembly,due\n33,2027-01-09");
    assertThat(run.json().each("jobs", "lateness")).containsExactly("33");
  }

  @Test
  void aNightShiftRunsPastMidnight() {
    Run run = Run.of(ALL_DAY + "--hours 'Mon,Wed 22:00-06:00'", "assembly\n11");
    assertThat(run.json().each("jobs", "completionDate")).containsExactly("2027-01-07T01:00:00");
  }

  @Test
  void aDayIsAWorkingDay() {
    String days = "solve - --setup 0 --format json --start 2027-01-04 --hours 'Mon-Fri 8-12,13-17'";
    assertThat(Run.of(days, "assembly (days)\n5.5").json().each("jobs", "completionDate"))
        .containsExactly("2027-01-11T12:00:00");
    assertThat(
            Run.of(days.replace("--setup 0", "--setup 0.5 --unit days"), "assembly,due\n1,1")
                .json()
                .each("jobs", "lateness"))
        .containsExactly("12");
    Run.of(days + " --hours 'Sat 8-12'", "assembly (days)\n1").assertRefused("differ in length");
  }

  @Test
  void anObstacleIsToldInDates() {
    Run run = Run.of(SHORT_FRIDAY, "job,assembly,deadline\nA,8,2027-01-04 14:00");
    assertThat(run.json(3).get("obstacle").text("message"))
        .contains("A cannot finish before", "2027-01-05 09:00", "2027-01-04 14:00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --start 2027-01-04                                    | --unit
          --start 01/02/2027                                    | which is the day
          --start tomorrow                                      | is not a date
          --hours 'Mon 8-16'                                    | need a start
          --start 2027-01-04 --hours 'Mon-Fri 9-5'              | 24-hour clock
          --start 2027-01-04 --hours 8-16                       | the days are missing
          --start 2027-01-04 --hours Mon-Fri                    | the hours are missing
          --start 2027-01-04 --hours 'Lun 8-16'                 | 'lun' is no day
          --start 2027-01-04 --closed 2027-02-02..2027-02-01    | must run forwards
          """)
  void aFaultInTheCalendar(String options, String cause) {
    Run.of("solve - --setup 0 " + options, "assembly\n1").assertRefused(cause);
  }
}
