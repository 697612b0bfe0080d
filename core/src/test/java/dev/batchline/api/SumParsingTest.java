package dev.batchline.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Schedule;
import dev.batchline.spi.BatchObjective;
import dev.batchline.spi.Criterion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SumParsingTest {
  private static final Objectives ALL = Objectives.load();

  /** A ends at 5, and B and C at 12. */
  private static final Schedule PLAN =
      Schedule.of(
          Problem.builder("oven")
              .setup(2)
              .add(Order.of("A", 3))
              .add(Order.of("B", 4))
              .add(Order.of("C", 1))
              .build(),
          1,
          2);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          makespan + 15*batch-count        | makespan + 15*batch-count         | 42
          makespan+batch-count * 15        | makespan + 15*batch-count         | 42
          .5*total-completion + 0*run-time | 0.5*total-completion + 0*run-time | 14.5
          setup-time + setup-time          | setup-time + setup-time           | 8
          ' run-time '                     | run-time                          | 8
          """)
  void aSumIsReadAndScored(String text, String name, String value) {
    Criterion criterion = ALL.parse(text);
    assertThat(criterion.name()).isEqualTo(name);
    assertThat(PLAN.value(criterion)).isEqualByComparingTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          makespan +                 | has the term ''
          ''                         | has the term ''
          makespan - batch-count     | has the term 'makespan - batch-count'
          15 batch-count             | has the term '15 batch-count'
          makespan*batch-count       | has the term 'makespan*batch-count'
          2*3*makespan               | has the term '2*3*makespan'
          1,5*makespan               | has the term '1,5*makespan'
          makespan + -2*batch-count  | -2
          makespan + 2*batch-cuont   | Did you mean batch-count?
          makespan + 3               | There is no objective '3'
          """)
  void aMistakeIsNamed(String text, String words) {
    assertThatThrownBy(() -> ALL.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aBatchObjectiveIsFoundByParseAlone() {
    assertThat(ALL.parse("makespan")).isSameAs(ALL.get("makespan"));
    assertThat(ALL.parse("batch-count")).isInstanceOf(BatchObjective.class);
    assertThat(ALL.find("batch-count")).isEmpty();
    assertThatThrownBy(() -> ALL.get("batch-count")).hasMessageContaining("look it up with parse");
  }

  @Test
  void aSumAppliesOnlyIfEachTermDoes() {
    for (String term : new String[] {"changeover-cost", "tardy-jobs"}) {
      Criterion sum = ALL.parse("makespan + " + term);
      assertThat(Objectives.applies(sum, PLAN.problem())).isFalse();
      assertThatThrownBy(() -> PLAN.value(sum))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(term);
    }
  }
}
