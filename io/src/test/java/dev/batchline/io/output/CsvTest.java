package dev.batchline.io.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.output.data.Csv;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CsvTest {
  @Test
  void wholeNumbersOfEveryLengthAreSpeltAsJavaDoes() throws IOException {
    List<Long> numbers = new ArrayList<>(List.of(Long.MIN_VALUE, Long.MAX_VALUE));
    long power = 1;
    for (int digits = 1; digits <= 19; digits++, power *= 10) {
      numbers.addAll(List.of(power - 1, power, 1 - power, -power));
    }
    // Digits are spelt in groups of four: here is every group, leading and following.
    for (long group = 0; group < 10_000; group++) {
      numbers.addAll(List.of(group, 10_001 * group));
    }
    Csv csv = new Csv(false);
    numbers.forEach(csv::number);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    csv.drainTo(out);
    assertThat(out.toString(StandardCharsets.UTF_8))
        .isEqualTo(numbers.stream().map(String::valueOf).collect(Collectors.joining(",")));
  }
}
