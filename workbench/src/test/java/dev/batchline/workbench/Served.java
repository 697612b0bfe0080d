package dev.batchline.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import dev.batchline.Objectives;
import dev.batchline.io.Tree;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Command;
import dev.batchline.io.options.Flag;
import dev.batchline.io.options.ShopFile;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.math.BigDecimal;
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
import java.util.Arrays;
import java.util.Base64;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** A workbench that a test has started, and the requests that its page would send. */
public final class Served implements AutoCloseable {
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  final URI address;
  final Workbench workbench;
  private final Path folder;

  private Path temporary;

  /**
   * Starts with a command line in which "-" stands for these orders, and saves nowhere for long.
   */
  public Served(String orders, String... words) {
    this(Path.of("target", "state-" + UUID.randomUUID()), orders, words);
    temporary = folder;
  }

  public Served(Path stateFolder, String orders, String... words) {
    folder = stateFolder;
    List<String> files = new ArrayList<>();
    Map<Flag, List<String>> options = new EnumMap<>(Flag.class);
    for (int at = 0; at < words.length; at++) {
      Flag flag = Flag.named(words[at]);
      if (flag == null) {
        files.add(words[at]);
      } else {
        options
            .computeIfAbsent(flag, key -> new ArrayList<>())
            .add(flag.label.isEmpty() ? "true" : words[++at]);
      }
    }
    Arguments args = ShopFile.load(new Arguments(Command.SERVE, files, options), warning -> {});
    workbench =
        new Workbench(
            args, Objectives.load(), folder, new ByteArrayInputStream(orders.getBytes(UTF_8)));
    address = workbench.address();
  }

  public static Served heatTreatment() {
    String words =
        "../examples/heat-treatment.csv --machines ../examples/furnaces.csv --batching parallel --setup 1 --iterations 200";
    return new Served("", words.split(" "));
  }

  public HttpResponse<byte[]> get(String path) throws Exception {
    return HTTP.send(
        HttpRequest.newBuilder(URI.create(address + path)).build(), BodyHandlers.ofByteArray());
  }

  public HttpResponse<String> post(String path, String body) throws Exception {
    return HTTP.send(
        HttpRequest.newBuilder(URI.create(address + path))
            .POST(BodyPublishers.ofString(body))
            .build(),
        BodyHandlers.ofString());
  }

  void upload(String path, Path file) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address + path))
            .POST(BodyPublishers.ofFile(file))
            .build();
    assertThat(HTTP.send(request, BodyHandlers.ofString()).statusCode()).isEqualTo(200);
  }

  public Tree json(String path) throws Exception {
    HttpResponse<byte[]> response = get(path);
    String text = new String(response.body(), UTF_8);
    assertThat(response.statusCode()).as(text).isEqualTo(200);
    return Tree.of(text);
  }

  /** Returns the state once nothing is being solved. */
  public Tree state() throws Exception {
    Tree state = json("state");
    while (!state.text("activity").equals("null")) {
      state = json("state");
    }
    return state;
  }

  public Tree plan() throws Exception {
    Tree state = state();
    assertThat(state.text("plan")).as("%s", state.get("reading")).isNotEqualTo("null");
    return state.get("plan");
  }

  /** Sends an edit, given by its kind and then its fields' names and values in turn. */
  public HttpResponse<String> send(String kind, Object... fields) throws Exception {
    if (!kind.equals("stop") && json("state").text("plan").equals("null")) {
      state();
    }
    Map<Object, Object> edit = new HashMap<>(Map.of("kind", kind));
    for (int at = 0; at < fields.length; at += 2) {
      edit.put(fields[at], fields[at + 1]);
    }
    return post("edit", JSON.std.asString(edit));
  }

  /** Sends an edit that must be accepted, and returns its plan. */
  public Tree edit(String kind, Object... fields) throws Exception {
    HttpResponse<String> response = send(kind, fields);
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return plan();
  }

  /** Sends an edit that must be refused and change nothing, and returns the reason. */
  public String refusal(String kind, Object... fields) throws Exception {
    Tree before = state();
    HttpResponse<String> response = send(kind, fields);
    Tree after = state();
    for (String field : List.of("plan", "shop", "undo")) {
      assertThat(after.get(field)).as(field).isEqualTo(before.get(field));
    }
    // A refusal that takes solving may come after the answer.
    if (response.statusCode() == 200 && after.text("refused").equals("true")) {
      return after.text("notice");
    }
    assertThat(response.statusCode()).as(response.body()).isEqualTo(422);
    return response.body();
  }

  public static List<Map<String, String>> options(String... namesAndValues) {
    List<Map<String, String>> options = new ArrayList<>();
    for (int at = 0; at < namesAndValues.length; at += 2) {
      options.add(Map.of("option", namesAndValues[at], "value", namesAndValues[at + 1]));
    }
    return options;
  }

  public static Map<String, String> table(String option, String name, String text) {
    return Map.of(
        "option",
        option,
        "name",
        name,
        "content",
        Base64.getEncoder().encodeToString(text.getBytes(UTF_8)));
  }

  public static List<Map<String, String>> cell(String heading, String text) {
    return List.of(Map.of("heading", heading, "text", text));
  }

  public static String value(Tree plan) {
    return plan.each("figures", "value").get(0);
  }

  public static Tree order(Tree plan, String name) {
    return plan.get("orders").items().get(plan.each("orders", "name").indexOf(name));
  }

  /** Unpacks the archive of all downloads, and returns the command. */
  public String downloadTo(Path folder) throws Exception {
    state();
    Tree offer = json("downloads");
    byte[] archive = get("download?name=" + URLEncoder.encode(offer.text("archive"), UTF_8)).body();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Files.write(folder.resolve(entry.getName()), zip.readAllBytes());
      }
    }
    return offer.text("command");
  }

  public String download(String name) throws Exception {
    state();
    return new String(get("download?name=" + URLEncoder.encode(name, UTF_8)).body(), UTF_8);
  }

  /** Resumes the latest saved work, and returns its plan. */
  public Tree resume() throws Exception {
    return edit("resume", "name", json("saved").get("saved").items().get(0).text("name"));
  }

  /** Starts a long search, and returns the first value that it shows below the plan's. */
  public BigDecimal searchUntilBetter() throws Exception {
    BigDecimal given = new BigDecimal(value(plan()));
    send("improve", "seconds", 3_600);
    String best = "";
    while (best.isEmpty() || new BigDecimal(best).compareTo(given) >= 0) {
      best = json("state").get("activity").text("best");
    }
    return new BigDecimal(best);
  }

  public static void assertSamePlan(Tree plan, Tree expected) {
    assertThat(plan.text("verdict")).isEqualTo(expected.text("verdict"));
    assertThat(plan.each("figures", "value")).isEqualTo(expected.each("figures", "value"));
    for (String field : List.of("id", "machine", "batch", "done", "cut", "frozen", "trouble")) {
      assertThat(plan.each("orders", field)).as(field).isEqualTo(expected.each("orders", field));
    }
  }

  @Override
  public void close() {
    workbench.close();
    if (temporary != null && Files.exists(temporary)) {
      Arrays.stream(temporary.toFile().listFiles()).forEach(File::delete);
      temporary.toFile().delete();
    }
  }

  /** Serves the example job shop, with the first plan that comes to hand. */
  public static Served exampleShop() {
    String shop = "../examples/heat-treatment-shop.xlsx";
    return new Served("", shop, "--start", "2027-03-01 06:00", "--split", "--iterations", "0");
  }
}
