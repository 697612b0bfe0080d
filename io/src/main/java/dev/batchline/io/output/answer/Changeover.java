package dev.batchline.io.output.answer;

import dev.batchline.io.output.format.Words;
import java.math.BigDecimal;

/**
 * The change of family that opens a batch's setup.
 *
 * @param from the family before; empty for the jobs that have none
 */
public record Changeover(String from, String to, BigDecimal time) {
  /** Returns "white to black", with each name cut to a length. */
  public String families(int length) {
    return Words.family(from, length) + " to " + Words.family(to, length);
  }
}
