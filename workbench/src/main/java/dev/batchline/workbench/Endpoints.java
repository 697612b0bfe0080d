package dev.batchline.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batchline.InputException;
import dev.batchline.ObjectiveException;
import dev.batchline.io.failure.Failure;
import dev.batchline.io.input.ShopRows;
import dev.batchline.io.options.ShopFile;
import dev.batchline.io.output.AtomicFile;
import dev.batchline.io.output.page.Templates;
import dev.batchline.workbench.session.InputEdits;
import dev.batchline.workbench.session.Session;
import dev.batchline.workbench.session.WorkState;
import dev.batchline.workbench.view.Downloads;
import dev.batchline.workbench.view.PlanView;
import dev.batchline.workbench.view.PlansSideBySide;
import dev.batchline.workbench.view.ShopView;
import dev.batchline.workbench.view.ShownCells;
import dev.batchline.workbench.view.StateView;
import dev.batchline.workbench.work.JsonFields;
import dev.batchline.workbench.work.NamedFile;
import dev.batchline.workbench.work.Work;
import dev.batchline.workbench.work.WorkFile;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;

/** Answers the requests that have passed the guard. */
final class Endpoints {
  /** Most solves end within this, and their plan then comes with the answer to the edit. */
  private static final Duration PATIENCE = Duration.ofMillis(250);

  private static final Map<String, String> PAGE_TYPES =
      Map.of(
          "css", "text/css; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "svg", "image/svg+xml");

  private final Session session;
  private final List<String> plugins;
  private final ShownCells cells = new ShownCells();

  Endpoints(Session session, List<String> plugins) {
    this.session = session;
    this.plugins = plugins;
  }

  Reply reply(String path, Request request) {
    try {
      return switch (request.getMethod()) {
        case "GET", "HEAD" -> get(path, request);
        case "POST" -> post(path, request);
        default ->
            Reply.refusal(HttpStatus.METHOD_NOT_ALLOWED_405, "The workbench takes GET and POST.");
      };
    } catch (NamedFile.TooLarge e) {
      return Reply.refusal(HttpStatus.PAYLOAD_TOO_LARGE_413, String.valueOf(e.getMessage()));
    } catch (JsonFields.Malformed e) {
      return Reply.refusal(
          HttpStatus.BAD_REQUEST_400, "The request is not understood: " + e.getMessage() + ".");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Reply.refusal(HttpStatus.SERVICE_UNAVAILABLE_503, "The workbench is ending.");
    } catch (InputException | ObjectiveException e) {
      return Reply.refusal(HttpStatus.UNPROCESSABLE_ENTITY_422, String.valueOf(e.getMessage()));
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return Reply.refusal(HttpStatus.INTERNAL_SERVER_ERROR_500, Failure.of(e).message());
    }
  }

  private Reply get(String path, Request request) throws IOException, InterruptedException {
    return switch (path) {
      case "state" -> state(parameter(request, "known"));
      case "saved" ->
          Reply.json(json -> new StateView(session, session.snapshot(), json).putSaved());
      case "machines" -> {
        WorkState state = session.current();
        ShopRows machines = state.isJobShop() ? state.reading().machines() : null;
        yield Reply.json(
            json -> json.objectOrNull("grid", machines, grid -> ShopView.putGrid(json, grid)));
      }
      case "path" ->
          Reply.json(
              json -> new PlanView(shown(), null, json).putPath(parameter(request, "order")));
      case "compare" -> {
        WorkState named = new InputEdits(session.current()).timed(parameter(request, "name"));
        yield Reply.json(new PlansSideBySide(named, shown())::put);
      }
      case "downloads" -> Reply.json(new Downloads(shown(), plugins)::putOffer);
      case "download" -> {
        NamedFile file = new Downloads(shown(), plugins).file(parameter(request, "name"));
        yield file == null ? notFound() : Reply.download(file);
      }
      case "" -> page();
      default -> pagePart(path);
    };
  }

  private Reply post(String path, Request request) throws IOException, InterruptedException {
    // An edit may carry several tables, and a work file holds several files.
    int limit =
        path.equals("edit") || path.equals("work") ? WorkFile.MAX_BYTES : NamedFile.MAX_BYTES;
    if (request.getLength() > limit) {
      throw new NamedFile.TooLarge();
    }
    NamedFile body =
        NamedFile.read(parameter(request, "name"), Request.asInputStream(request), limit);
    switch (path) {
      case "orders" -> {
        InputEdits.Keeping keeping =
            switch (parameter(request, "keep")) {
              case "plan" -> InputEdits.Keeping.PLAN;
              case "shop" -> InputEdits.Keeping.SHOP;
              default -> InputEdits.Keeping.AFRESH;
            };
        session.keepSearch();
        session.edit(
            state -> new InputEdits(state).open(body, keeping, parameter(request, "start")));
      }
      case "work" -> {
        Work work = WorkFile.read(body);
        session.keepSearch();
        session.edit(state -> new InputEdits(state).open("Opened " + body.name, work));
      }
      case "edit" -> new PageRequest(body.bytes, session).apply();
      case "shop-file" -> {
        Map<String, byte[]> tables = session.current().work().inputs().tables();
        return Reply.json(
            json -> ShopView.putOptions(json, ShopFile.parse(body.name, body.bytes), tables));
      }
      default -> {
        return notFound();
      }
    }
    session.awaitIdle(PATIENCE);
    Session.Snapshot now = session.snapshot();
    if (now.refused()) {
      throw new InputException(now.notice());
    }
    return Reply.json(json -> new StateView(session, now, json).putAll(cells));
  }

  /** A page that has the revision {@code known} needs only the progress, until that changes. */
  private Reply state(String known) throws InterruptedException {
    session.awaitIdle(PATIENCE);
    Session.Snapshot now = session.snapshot();
    return known.equals(Long.toString(now.revision()))
        ? Reply.json(json -> new StateView(session, now, json).putProgress())
        : Reply.json(json -> new StateView(session, now, json).putAll(cells));
  }

  private WorkState shown() {
    WorkState shown = session.snapshot().shown();
    if (shown == null) {
      throw new InputException("There is no plan yet; open the orders and settle their questions.");
    }
    return shown;
  }

  /** Returns the page, with the patterns that fill the reports' bars. */
  private static Reply page() throws IOException {
    AtomicFile.Content patterns = out -> Templates.render("hatch", Map.of(), out);
    try (InputStream in =
        Objects.requireNonNull(Endpoints.class.getResourceAsStream("index.html"))) {
      String html =
          new String(in.readAllBytes(), UTF_8)
              .replace("<!-- patterns -->", new String(patterns.bytes(), UTF_8));
      return Reply.of("text/html; charset=utf-8", html.getBytes(UTF_8));
    }
  }

  /** Returns a file of the page. Those under "io/output/html/" are shared with the HTML report. */
  private static Reply pagePart(String path) throws IOException {
    String type = PAGE_TYPES.get(path.substring(path.lastIndexOf('.') + 1));
    if (type == null || !path.matches("(workbench|io/output/html)/[a-z-]+\\.[a-z]+")) {
      return notFound();
    }

    try (InputStream in = Endpoints.class.getResourceAsStream("/dev/batchline/" + path)) {
      return in == null ? notFound() : Reply.of(type, in.readAllBytes());
    }
  }

  private static String parameter(Request request, String name) {
    try {
      return Objects.requireNonNullElse(Request.extractQueryParameters(request).getValue(name), "");
    } catch (RuntimeException e) {
      throw new JsonFields.Malformed("its query cannot be decoded");
    }
  }

  private static Reply notFound() {
    return Reply.refusal(HttpStatus.NOT_FOUND_404, "The workbench has no such thing.");
  }
}
