package dev.batchline.io.output;

import dev.batchline.io.output.format.CellTable;
import dev.batchline.io.output.format.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A refused file among several. It prints only as JSON, so that there is still one line for each
 * file. The message for people goes to standard error.
 */
public final class FailureReport extends Report {
  private final String file;
  private final String message;
  private final int exitCode;

  public FailureReport(String file, String message, int exitCode) {
    super("");
    this.file = file;
    this.message = message;
    this.exitCode = exitCode;
  }

  @Override
  List<String> lines() {
    return List.of();
  }

  @Override
  void json(Json json) {
    json.put("file", file).put("error", message).put("exitCode", exitCode);
  }

  @Override
  @Nullable CellTable csv() {
    return null;
  }
}
