package dev.batchline.io.input.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadAheadTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 4_095, 4_096, 4_097, 8_192, 50_000})
  void givesEveryElementInOrder(int size) {
    List<Integer> all = IntStream.range(0, size).boxed().toList();
    List<Integer> taken = new ArrayList<>();
    try (ReadAhead<Integer> ahead = new ReadAhead<>(all.iterator())) {
      ahead.forEachRemaining(taken::add);
    }
    assertThat(taken).isEqualTo(all);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4_096, 5_000, 20_000})
  void aFailureComesAfterTheElementsBeforeItAndEndsTheReading(int before) {
    AtomicInteger asked = new AtomicInteger();
    Iterator<Integer> failing =
        Stream.generate(
                () -> {
                  if (asked.getAndIncrement() == before) {
                    throw new IllegalStateException("bad row");
                  }
                  return 1;
                })
            .iterator();
    List<Integer> taken = new ArrayList<>();
    try (ReadAhead<Integer> ahead = new ReadAhead<>(failing)) {
      assertThatThrownBy(() -> ahead.forEachRemaining(taken::add)).hasMessage("bad row");
    }
    assertThat(taken).hasSize(before);
    assertThat(asked).hasValue(before + 1);
  }
}
