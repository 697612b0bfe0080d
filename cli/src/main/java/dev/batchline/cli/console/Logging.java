package dev.batchline.cli.console;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The log of {@code -v}. Logback takes longer to start than a small solve, so it waits for that.
 */
public final class Logging {
  private static volatile boolean verbose;

  private Logging() {}

  /** Must come before anything logs, since SLF4J chooses its provider once. */
  public static void start(boolean on, Messages messages) {
    verbose = on;
    if (on) {
      Appender.install(messages);
    } else {
      System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
      System.setProperty("slf4j.internal.verbosity", "WARN");
    }
  }

  public static void debug(String format, Object... arguments) {
    if (verbose) {
      LoggerFactory.getLogger(Logging.class).debug(format, arguments);
    }
  }

  private static final class Appender extends AppenderBase<ILoggingEvent> {
    private final Messages messages;

    private Appender(Messages messages) {
      this.messages = messages;
    }

    static void install(Messages messages) {
      if (LoggerFactory.getILoggerFactory() instanceof LoggerContext logback) {
        logback.reset();
        Appender appender = new Appender(messages);
        appender.setContext(logback);
        appender.start();
        logback.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.DEBUG);
        logback.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
      }
    }

    @Override
    protected void append(ILoggingEvent event) {
      messages.line("log: " + event.getFormattedMessage());
      if (event.getThrowableProxy() != null) {
        for (String line :
            ThrowableProxyUtil.asString(event.getThrowableProxy()).lines().toList()) {
          messages.line(line.replace("\t", "    "));
        }
      }
    }
  }
}
