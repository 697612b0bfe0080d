package dev.batchline.workbench;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Lets only the workbench's own page through. Any site that is open in the planner's browser can
 * send requests to a local port, and so can any other user of the machine.
 */
final class Guard extends Handler.Abstract {
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
          + " require-trusted-types-for 'script'";

  private final String prefix;
  private final Endpoints endpoints;

  Guard(String secret, Endpoints endpoints) {
    prefix = "/" + secret + "/";
    this.endpoints = endpoints;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    response
        .getHeaders()
        .put("Content-Security-Policy", POLICY)
        .put("X-Content-Type-Options", "nosniff")
        .put("Referrer-Policy", "same-origin")
        .put("Cross-Origin-Opener-Policy", "same-origin")
        .put("Cross-Origin-Resource-Policy", "same-origin")
        .put(HttpHeader.CACHE_CONTROL, "no-store");
    reply(request).send(response, callback);
    return true;
  }

  private Reply reply(Request request) {
    HttpFields headers = request.getHeaders();
    String host = String.valueOf(headers.get(HttpHeader.HOST));
    String origin = headers.get(HttpHeader.ORIGIN);
    String path = String.valueOf(request.getHttpURI().getPath());
    int number = Request.getLocalPort(request);
    String port = number == 80 ? "" : ":" + number;
    // A site whose name has been pointed at this machine still sends that name.
    if (!List.of("127.0.0.1" + port, "localhost" + port).contains(host)) {
      return Reply.refusal(
          HttpStatus.FORBIDDEN_403,
          "The workbench answers only at 127.0.0.1; open the address that it printed.");
    } else if (origin != null && !origin.equals("http://" + host)) {
      return Reply.refusal(
          HttpStatus.FORBIDDEN_403, "The workbench takes no requests from other sites.");
    } else if (!hasSecret(path)) {
      return Reply.refusal(
          HttpStatus.FORBIDDEN_403,
          "The address lacks this workbench's secret; open the whole address that it printed.");
    }
    return endpoints.reply(path.substring(prefix.length()), request);
  }

  /** Compares in constant time, so that the delay of a refusal tells nothing. */
  private boolean hasSecret(String path) {
    String given = path.substring(0, Math.min(path.length(), prefix.length()));
    return MessageDigest.isEqual(
        prefix.getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8));
  }
}
