package dev.batchline.workbench;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Flag;
import dev.batchline.workbench.session.Session;
import java.io.InputStream;
import java.net.URI;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** One session, behind a server on the loopback address. */
public final class Workbench implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int SECRET_BYTES = 16;
  private static final int MAX_PORT = 65_535;

  private final Session session;
  private final Server server = new Server(new QueuedThreadPool(16, 2));
  private final URI address;

  /**
   * Reads the files that the command line names, which is the only time that any is opened, and
   * starts to listen.
   */
  public Workbench(Arguments args, Objectives objectives, InputStream stdin) {
    int port = args.count(Flag.PORT, 0, 0);
    if (port > MAX_PORT) {
      throw new InputException(
          "--port '" + port + "' is too large; give at most " + MAX_PORT + ".");
    }
    session = CommandLineInputs.session(args, objectives, stdin);
    byte[] random = new byte[SECRET_BYTES];
    new SecureRandom().nextBytes(random);
    String secret = HexFormat.of().formatHex(random);
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    ServerConnector connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
    connector.setHost(LOOPBACK);
    connector.setPort(port);
    server.addConnector(connector);
    server.setHandler(new Guard(secret, new Routes(session, args.all(Flag.PLUGINS))));
    try {
      server.start();
    } catch (Exception e) {
      close();
      throw new InputException(
          "The workbench cannot listen on port "
              + port
              + " ("
              + e.getMessage()
              + "); choose another with --port, or 0 for any free one.");
    }
    address =
        URI.create("http://" + LOOPBACK + ":" + connector.getLocalPort() + "/" + secret + "/");
  }

  /** Returns the address of the page. It holds the secret that lets a browser in. */
  public URI address() {
    return address;
  }

  /** Waits until the server has stopped. */
  public void await() throws InterruptedException {
    server.join();
  }

  @Override
  public void close() {
    session.close();
    try {
      server.stop();
    } catch (Exception e) {
      throw new IllegalStateException("The server did not stop", e);
    }
  }
}
