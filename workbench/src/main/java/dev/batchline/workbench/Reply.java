package dev.batchline.workbench;

import dev.batchline.io.output.format.Json;
import dev.batchline.workbench.work.NamedFile;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * The answer to a request.
 *
 * @param saveAs the name of a download, or ""
 */
record Reply(int status, String type, ByteBuffer body, String saveAs) {

  static Reply of(String type, byte[] body) {
    return new Reply(HttpStatus.OK_200, type, ByteBuffer.wrap(body), "");
  }

  static Reply json(Consumer<Json> fields) {
    return of("application/json", Json.bytes(fields));
  }

  /** A download has no type that a browser would show, so it never runs as part of the page. */
  static Reply download(NamedFile file) {
    return new Reply(
        HttpStatus.OK_200, "application/octet-stream", ByteBuffer.wrap(file.bytes), file.name);
  }

  static Reply refusal(int status, String message) {
    return new Reply(
        status, "text/plain; charset=utf-8", StandardCharsets.UTF_8.encode(message), "");
  }

  void send(Response response, Callback callback) {
    response.setStatus(status);
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, type);
    if (!saveAs.isEmpty()) {
      String coded = URLEncoder.encode(saveAs, StandardCharsets.UTF_8).replace("+", "%20");
      response.getHeaders().put("Content-Disposition", "attachment; filename*=UTF-8''" + coded);
    }
    response.write(true, body, callback);
  }
}
