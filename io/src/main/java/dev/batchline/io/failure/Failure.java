package dev.batchline.io.failure;

import dev.batchline.InputException;
import dev.batchline.ObjectiveException;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.slf4j.LoggerFactory;

/** What the user is told of an exception, with its exit code. */
public record Failure(String message, int code, List<String> details) {

  public Failure(String message, int code) {
    this(message, code, List.of());
  }

  public static Failure of(Throwable fault) {
    LoggerFactory.getLogger(Failure.class).debug("The cause:", fault);
    // Libraries and thread pools wrap what they catch.
    if (ExceptionUtils.indexOfType(fault, OutOfMemoryError.class) >= 0) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return new Failure(
          "The %s MB of memory that Java may use are not enough; allow more, as with JAVA_OPTS=-Xmx%sg, or split the file."
              .formatted(megabytes, megabytes / 512 + 1),
          Exit.LIMIT);
    } else if (fault instanceof LongRefusal refusal) {
      return new Failure(String.valueOf(fault.getMessage()), Exit.BAD_INPUT, refusal.details());
    } else if (fault instanceof InputException) {
      return new Failure(String.valueOf(fault.getMessage()), Exit.BAD_INPUT);
    } else if (fault instanceof ObjectiveException) {
      return new Failure(String.valueOf(fault.getMessage()), Exit.FAULT);
    }
    return new Failure(
        "Batchline has a fault (" + fault + "); run it again with -v, and report what that prints.",
        Exit.FAULT);
  }
}
