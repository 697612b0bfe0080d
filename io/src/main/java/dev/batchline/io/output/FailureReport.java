package dev.batchline.io.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.batchline.io.output.data.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;

/**
 * A refused file among several. It has a JSON form, so that there is still one line for each file.
 * The message for people goes to standard error.
 */
final class FailureReport extends Report {
  private final String file;
  private final String message;
  private final int exitCode;

  FailureReport(String file, String message, int exitCode) {
    this.file = file;
    this.message = message;
    this.exitCode = exitCode;
  }

  @Override
  void table(Writer out) {}

  @Override
  void json(OutputStream out) throws IOException {
    JsonGenerator json = Json.begin(out);
    json.writeStringField("file", file);
    json.writeStringField("error", message);
    json.writeNumberField("exitCode", exitCode);
    Json.end(json);
  }

  @Override
  void csv(OutputStream out, boolean terminal) {}
}
