package dev.batchline.workbench;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Flag;
import dev.batchline.workbench.session.Session;
import dev.batchline.workbench.work.WorkStore;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/** One session, behind a server on the loopback address. */
public final class Workbench implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int SECRET_BYTES = 16;
  private static final int MAX_PORT = 65_535;

  /** Browsers share cookies between all ports, so those of every other local server come too. */
  private static final int MAX_HEADER_BYTES = 1 << 20;

  private final Session session;
  private final Server server = new Server(new QueuedThreadPool(16, 2));
  private final URI address;
  private @Nullable Path redirect;

  /**
   * Reads the files that the command line names, which is the only time that any is opened, and
   * starts to listen.
   *
   * @param stateFolder where the work is saved as it goes
   */
  public Workbench(Arguments args, Objectives objectives, Path stateFolder, InputStream stdin) {
    int port = (int) args.whole(Flag.PORT, 0, MAX_PORT, 0);
    session = CommandLineInputs.session(args, objectives, new WorkStore(stateFolder), stdin);
    byte[] random = new byte[SECRET_BYTES];
    new SecureRandom().nextBytes(random);
    String secret = HexFormat.of().formatHex(random);
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    http.setRequestHeaderSize(MAX_HEADER_BYTES);
    ServerConnector connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
    connector.setHost(LOOPBACK);
    connector.setPort(port);
    server.addConnector(connector);
    server.setHandler(new Guard(secret, new Endpoints(session, args.all(Flag.PLUGINS))));
    try {
      server.start();
    } catch (Exception e) {
      close();
      throw new InputException(
          "The workbench cannot listen on port %s (%s); choose another with --port, or 0 for any free one."
              .formatted(port, e.getMessage()));
    }
    address =
        URI.create("http://" + LOOPBACK + ":" + connector.getLocalPort() + "/" + secret + "/");
  }

  /** Returns the address of the page. It holds the secret that lets a browser in. */
  public URI address() {
    return address;
  }

  /**
   * Returns a file that only this user can read, and that leads a browser to the page. The address
   * itself must not be an argument of the browser, since every user can see those.
   */
  public synchronized Path redirect() throws IOException {
    if (redirect == null) {
      redirect = Files.createTempFile("batchline-", ".html");
      Files.writeString(
          redirect,
          """
          <!doctype html>
          <meta charset="utf-8">
          <meta http-equiv="refresh" content="0; url=%s">
          <title>Batchline</title>
          <p><a href="%s">Open the workbench</a></p>
          """
              .formatted(address, address));
    }
    return redirect;
  }

  /** Waits until the server has stopped, or the thread is interrupted. Returns whether it was. */
  public boolean awaitInterrupt() {
    try {
      server.join();
      return false;
    } catch (InterruptedException e) {
      return true;
    }
  }

  @Override
  public synchronized void close() {
    session.close();
    try {
      server.stop();
      if (redirect != null) {
        Files.deleteIfExists(redirect);
      }
    } catch (Exception e) {
      throw new IllegalStateException("The server did not stop", e);
    }
  }
}
