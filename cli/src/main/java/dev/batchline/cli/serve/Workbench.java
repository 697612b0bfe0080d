package dev.batchline.cli.serve;

import dev.batchline.InputException;
import dev.batchline.Objectives;
import dev.batchline.cli.console.Exit;
import dev.batchline.cli.console.Logging;
import dev.batchline.cli.console.Messages;
import dev.batchline.cli.console.ProcessContext;
import dev.batchline.cli.console.StopSignal;
import dev.batchline.cli.options.Arguments;
import dev.batchline.cli.options.Flag;
import dev.batchline.cli.serve.session.Session;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** The command {@code serve}: one session, behind a server on the loopback address. */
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
  Workbench(Arguments args, Objectives objectives, InputStream stdin) {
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

  /** Serves until a stop is requested, and returns the exit code. */
  public static int serve(
      Arguments args,
      Objectives objectives,
      ProcessContext process,
      Messages messages,
      StopSignal stop) {
    try (Workbench workbench = new Workbench(args, objectives, process.in())) {
      process.out().write((workbench.address + "\n").getBytes(StandardCharsets.UTF_8));
      process.out().flush();
      messages.raw(
          "The workbench is at that address. Download what you want to keep; Ctrl-C ends it.\n");
      if (!args.isOn(Flag.NO_BROWSER)) {
        workbench.openBrowser(messages);
      }
      workbench.await(stop);
    } catch (IOException e) {
      throw new InputException(
          "The address cannot be printed (" + e.getMessage() + "); check where the output goes.");
    }
    return Exit.OK;
  }

  URI address() {
    return address;
  }

  private void await(StopSignal stop) {
    stop.enter();
    try {
      server.join();
    } catch (InterruptedException e) {
      Logging.debug("Stopping the workbench");
    } finally {
      stop.leave();
    }
  }

  private void openBrowser(Messages messages) {
    String system = System.getProperty("os.name");
    List<String> command =
        system.startsWith("Windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", address.toString())
            : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address.toString());
    try {
      new ProcessBuilder(command)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      messages.warning("No browser could be started; open the address in one yourself.");
    }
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
