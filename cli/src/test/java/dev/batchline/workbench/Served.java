package dev.batchline.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import dev.batchline.Objectives;
import dev.batchline.cli.arguments.FullParser;
import dev.batchline.cli.console.Logging;
import dev.batchline.cli.console.Messages;
import dev.batchline.io.Tree;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Command;
import dev.batchline.io.options.ShopFile;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** A workbench that a test has started, and the requests that its page would send. */
final class Served implements AutoCloseable {
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  final URI address;
  private final Workbench workbench;

  /** Starts with a command line in which "-" stands for these orders. */
  Served(String orders, String... words) {
    Logging.start(false, new Messages(System.err));
    Arguments args = ShopFile.load(FullParser.parse(Command.SERVE, List.of(words)));
    workbench =
        new Workbench(args, Objectives.load(), new ByteArrayInputStream(orders.getBytes(UTF_8)));
    address = workbench.address();
  }

  HttpResponse<byte[]> get(String path) throws Exception {
    return HTTP.send(
        HttpRequest.newBuilder(URI.create(address + path)).build(), BodyHandlers.ofByteArray());
  }

  HttpResponse<String> post(String path, String body) throws Exception {
    return HTTP.send(
        HttpRequest.newBuilder(URI.create(address + path))
            .POST(BodyPublishers.ofString(body))
            .build(),
        BodyHandlers.ofString());
  }

  Tree json(String path) throws Exception {
    HttpResponse<byte[]> response = get(path);
    String text = new String(response.body(), UTF_8);
    assertThat(response.statusCode()).as(text).isEqualTo(200);
    return Tree.of(text);
  }

  /** Returns the state once nothing is being solved. */
  Tree state() throws Exception {
    Tree state = json("state");
    while (!state.text("activity").equals("null")) {
      state = json("state");
    }
    return state;
  }

  Tree plan() throws Exception {
    return state().get("plan");
  }

  /** Sends an edit, given by its kind and then its fields' names and values in turn. */
  HttpResponse<String> send(String kind, Object... fields) throws Exception {
    Map<Object, Object> edit = new HashMap<>(Map.of("kind", kind));
    for (int at = 0; at < fields.length; at += 2) {
      edit.put(fields[at], fields[at + 1]);
    }
    return post("edit", JSON.std.asString(edit));
  }

  /** Sends an edit that must be accepted, and returns its plan. */
  Tree edit(String kind, Object... fields) throws Exception {
    HttpResponse<String> response = send(kind, fields);
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return plan();
  }

  /** Sends an edit that must be refused and change nothing, and returns the reason. */
  String refusal(String kind, Object... fields) throws Exception {
    Tree before = state();
    HttpResponse<String> response = send(kind, fields);
    assertThat(response.statusCode()).as(response.body()).isEqualTo(422);
    assertThat(state()).isEqualTo(before);
    return response.body();
  }

  static List<Map<String, String>> options(String... namesAndValues) {
    List<Map<String, String>> options = new ArrayList<>();
    for (int at = 0; at < namesAndValues.length; at += 2) {
      options.add(Map.of("option", namesAndValues[at], "value", namesAndValues[at + 1]));
    }
    return options;
  }

  static Map<String, String> table(String option, String name, String text) {
    return Map.of(
        "option",
        option,
        "name",
        name,
        "content",
        Base64.getEncoder().encodeToString(text.getBytes(UTF_8)));
  }

  static List<Map<String, String>> cell(String heading, String text) {
    return List.of(Map.of("heading", heading, "text", text));
  }

  static String value(Tree plan) {
    return plan.each("figures", "value").get(0);
  }

  static Tree order(Tree plan, String name) {
    return plan.get("orders").items().get(plan.each("orders", "name").indexOf(name));
  }

  /** Unpacks the archive of all downloads, and returns the command. */
  String downloadTo(Path folder) throws Exception {
    Tree offer = json("downloads");
    byte[] archive = get("download?name=" + URLEncoder.encode(offer.text("archive"), UTF_8)).body();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Files.write(folder.resolve(entry.getName()), zip.readAllBytes());
      }
    }
    return offer.text("command");
  }

  /** Runs a command through a real shell, and returns its JSON result. */
  static Tree runInShell(String command, Path folder) throws Exception {
    String batchline =
        "batchline() { \"$JAVA\" -XX:TieredStopAtLevel=1 dev.batchline.cli.Main \"$@\"; }\n";
    Path script =
        Files.writeString(folder.resolve("repeat.sh"), batchline + command + " --format json\n");
    Path errors = folder.resolve("errors.txt");
    ProcessBuilder shell =
        new ProcessBuilder("sh", script.toString())
            .directory(folder.toFile())
            .redirectError(errors.toFile());
    shell
        .environment()
        .put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process process = shell.start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s%n%s", command, Files.readString(errors)).isZero();
    return Tree.of(printed);
  }

  @Override
  public void close() {
    workbench.close();
  }
}
