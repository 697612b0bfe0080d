package dev.batchline.io.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntListTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 16, 17, 16_383, 16_384, 16_385, 32_768, 100_000})
  void holdsWhatWasAddedAcrossItsPages(int size) {
    int[] values = new Random(size).ints(size).toArray();
    IntList list = new IntList();
    IntStream.of(values).forEach(list::add);

    assertThat(list.toArray()).isEqualTo(values);
    assertThat(IntStream.range(0, list.size()).map(list::get).toArray()).isEqualTo(values);
    assertThatThrownBy(() -> list.get(size)).isInstanceOf(IndexOutOfBoundsException.class);
  }
}
