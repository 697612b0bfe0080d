package dev.batchline.workbench;

import static dev.batchline.workbench.Served.options;
import static dev.batchline.workbench.Served.table;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.batchline.InputException;
import dev.batchline.io.Tree;
import dev.batchline.workbench.work.NamedFile;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URLEncoder;
import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each guard, on a server that the test starts. */
final class GuardTest {
  private static final String ORDERS = "job,time,family\nA,3,x\nB,1,y\n";

  private final Served served = new Served(ORDERS, "-", "--setup", "1");
  private final String host = "Host: " + served.address.getAuthority();
  private final String state = "GET " + served.address.getPath() + "state";

  @AfterEach
  void stop() {
    served.close();
  }

  private Socket connect(String line, String... headers) throws IOException {
    Socket socket = new Socket(served.address.getHost(), served.address.getPort());
    socket.setSoTimeout(20_000);
    socket
        .getOutputStream()
        .write(
            (line + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n").getBytes(UTF_8));
    return socket;
  }

  private static int status(Socket socket) throws IOException {
    return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
  }

  /** Sends a request's head alone, with headers that an HTTP client would not let a test set. */
  private int status(String line, String... headers) throws IOException {
    try (Socket socket = connect(line, headers)) {
      return status(socket);
    }
  }

  @Test
  void listensOnLoopbackAloneWithASecretOfItsOwn() throws IOException {
    assertThat(InetAddress.getByName(served.address.getHost()).isLoopbackAddress()).isTrue();
    assertThat(served.address.getPath()).matches("/[0-9a-f]{32}/");
    try (Served other = new Served("")) {
      assertThat(other.address.getPath()).isNotEqualTo(served.address.getPath());
    }
  }

  @Test
  void needsTheWholeSecret() throws IOException {
    String secret = served.address.getPath();
    assertThat(status(state, host)).isEqualTo(200);
    for (String path :
        List.of(
            "/", "/state", "/" + "0".repeat(32) + "/state", secret.substring(0, 32) + "/state")) {
      assertThat(status("GET " + path, host)).as(path).isEqualTo(403);
      assertThat(status("POST " + path, host)).as(path).isEqualTo(403);
    }
  }

  @Test
  void checksHostAndOrigin() throws IOException {
    int port = served.address.getPort();
    assertThat(status(state, "Host: localhost:" + port)).isEqualTo(200);
    assertThat(status(state, "Host: elsewhere.invalid:" + port)).isEqualTo(403);
    assertThat(status(state, "Host: 127.0.0.1.invalid:" + port)).isEqualTo(403);
    assertThat(status(state, host, "Origin: http://127.0.0.1:" + port)).isEqualTo(200);
    for (String origin : List.of("http://elsewhere.invalid", "null", "http://127.0.0.1")) {
      assertThat(status(state, host, "Origin: " + origin)).as(origin).isEqualTo(403);
    }
  }

  @Test
  void everyAnswerHasAStrictPolicy() throws Exception {
    for (String path :
        List.of("", "workbench/main.js", "state", "nothing", "download?name=orders-plan.html")) {
      HttpHeaders headers = served.get(path).headers();
      assertThat(headers.firstValue("Content-Security-Policy").orElse(""))
          .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'")
          .doesNotContain("unsafe", "*", "http");
      assertThat(headers.firstValue("X-Content-Type-Options")).hasValue("nosniff");
      assertThat(headers.firstValue("Cache-Control")).hasValue("no-store");
    }
  }

  @Test
  void noRequestNamesAPathOrLoadsAJar(@TempDir Path folder) throws Exception {
    String file =
        Files.writeString(folder.resolve("private.csv"), "from,to,time\n*,*,7\n").toString();
    for (String option :
        List.of(
            "--plugins",
            "--shop",
            "--save-shop",
            "--output",
            "--changeovers",
            "--machines",
            "--downtime")) {
      for (String kind : List.of("shop", "answer")) {
        assertThat(served.refusal(kind, "options", options("--setup", "1", option, file)))
            .contains(option);
      }
    }
    assertThat(
            served.refusal(
                "shop", "tables", List.of(Map.of("option", "--changeovers", "name", file))))
        .contains("private.csv", "not loaded");
    assertThat(served.get("download?name=" + URLEncoder.encode(file, UTF_8)).statusCode())
        .isEqualTo(404);
    for (String path :
        List.of(
            "workbench/Guard.class", "workbench/../Main.class", "../../../META-INF/MANIFEST.MF")) {
      assertThat(served.get(path).statusCode()).as(path).isBetween(400, 404);
    }
  }

  @Test
  void aShopFileOpensNothing(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("private.csv"), "from,to,time\n*,*,7\n");
    Tree shop =
        Tree.of(
            served
                .post(
                    "shop-file?name=a.shop", "format-version = 1\nsetup = 9\nchangeovers = " + file)
                .body());
    assertThat(shop.get("options").texts("--setup")).containsExactly("9");
    assertThat(shop.each("tables", "loaded")).containsExactly("false");
    assertThat(shop.each("tables", "text")).containsExactly("null");
    HttpResponse<String> jar =
        served.post("shop-file?name=a.shop", "format-version = 1\nplugins = " + folder);
    assertThat(jar.statusCode()).isEqualTo(422);
    assertThat(jar.body()).contains("cannot hold plugins");
  }

  @Test
  void aLargeUploadIsRefusedBeforeItIsSent() throws Exception {
    String upload = "POST " + served.address.getPath() + "orders?name=big.csv";
    assertThat(status(upload, host, "Content-Length: " + (NamedFile.MAX_BYTES + 1))).isEqualTo(413);
    try (Socket socket = connect(upload, host, "Transfer-Encoding: chunked")) {
      socket
          .getOutputStream()
          .write((Integer.toHexString(2 * NamedFile.MAX_BYTES) + "\r\n").getBytes(UTF_8));
      socket.getOutputStream().write(new byte[NamedFile.MAX_BYTES + 1]);
      assertThat(status(socket)).isEqualTo(413);
    }
    assertThat(served.state().text("file")).isEqualTo("orders.csv");
  }

  @Test
  void tooManyOrdersAreRefusedWithTheLimit() throws Exception {
    HttpResponse<String> response =
        served.post("orders?keep=shop&name=long.csv", "time\n" + "1\n".repeat(50_001));
    assertThat(response.body()).contains("50000", "50001", "batchline solve");
    assertThat(served.state().text("file")).isEqualTo("orders.csv");
  }

  @Test
  void aFilesNameStaysAName() throws Exception {
    served.post(
        "orders?keep=shop&name=" + URLEncoder.encode("../-a\r\nX-Added: \"größe\".csv", UTF_8),
        ORDERS);
    assertThat(served.state().text("file")).isEqualTo("a__X-Added_ _größe_.csv");
    String name = "a__X-Added_ _größe_.shop";
    HttpHeaders headers = served.get("download?name=" + URLEncoder.encode(name, UTF_8)).headers();
    assertThat(headers.firstValue("Content-Disposition"))
        .hasValue("attachment; filename*=UTF-8''a__X-Added_%20_gr%C3%B6%C3%9Fe_.shop");
  }

  @Test
  void aMalformedRequestIsRefusedInWords() throws Exception {
    for (String body :
        List.of(
            "",
            "[",
            "[]",
            "{}",
            "{\"kind\":1}",
            "{\"kind\":\"pick\"}",
            "{\"kind\":\"shop\",\"options\":[1]}",
            "[".repeat(5_000))) {
      HttpResponse<String> response = served.post("edit", body);
      assertThat(response.statusCode()).as(response.body()).isEqualTo(400);
      assertThat(response.body()).startsWith("The request is not understood");
    }
  }

  @Test
  void theBrowserIsGivenAPrivateFileInPlaceOfTheSecret() throws IOException {
    Path file = served.workbench.redirect();
    assertThat(file.toString()).doesNotContain(served.address.getPath().replace("/", ""));
    assertThat(file).content().contains("url=" + served.address);
    if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
          .isEqualTo("rw-------");
    }
    served.close();
    assertThat(file).doesNotExist();
  }

  @Test
  void otherSitesCookiesAndATableJustUnderTheLimitAreTaken() throws Exception {
    assertThat(status(state, host, "Cookie: other=" + "x".repeat(9_000))).isEqualTo(200);
    String row = "0,1," + "x".repeat(995) + "\n";
    String stops = "from,to,note\n" + row.repeat(NamedFile.MAX_BYTES / row.length() - 1);
    Tree plan =
        served.edit(
            "shop",
            "options",
            options("--setup", "1"),
            "tables",
            List.of(table("--downtime", "a.csv", stops)));
    assertThat(plan.each("orders", "done")).containsExactly("5", "7");
    assertThat(
            served
                .send("shop", "tables", List.of(table("--downtime", "a.csv", stops + row + row)))
                .statusCode())
        .isEqualTo(413);
  }

  @Test
  void badStartsAreRefused() {
    assertThatThrownBy(() -> new Served("", "--port", "" + served.address.getPort()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("choose another with --port");
    assertThatThrownBy(() -> new Served("", "--port", "70000")).hasMessageContaining("65535");
    assertThatThrownBy(() -> new Served("", "absent.csv")).hasMessageContaining("absent.csv");
    assertThatThrownBy(() -> new Served("", "--objective", "speed")).hasMessageContaining("speed");
  }
}
