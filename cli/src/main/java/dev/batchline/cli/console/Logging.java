package dev.batchline.cli.console;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The log of {@code -v}, which goes among the other messages. */
public final class Logging extends AppenderBase<ILoggingEvent> {
  private final Messages messages;

  private Logging(Messages messages) {
    this.messages = messages;
  }

  public static void start(boolean on, Messages messages) {
    if (LoggerFactory.getILoggerFactory() instanceof LoggerContext logback) {
      logback.reset();
      Logging appender = new Logging(messages);
      appender.setContext(logback);
      appender.start();
      logback.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(on ? Level.DEBUG : Level.OFF);
      logback.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
      // The server would log the address of each request, and so the secret.
      logback.getLogger("org.eclipse.jetty").setLevel(Level.OFF);
      logback.getLogger("org.apache").setLevel(Level.OFF);
    }
  }

  public static void debug(String format, Object... arguments) {
    LoggerFactory.getLogger(Logging.class).debug(format, arguments);
  }

  @Override
  protected void append(ILoggingEvent event) {
    messages.line("log: " + event.getFormattedMessage());
    if (event.getThrowableProxy() != null) {
      for (String line : ThrowableProxyUtil.asString(event.getThrowableProxy()).lines().toList()) {
        messages.line(line.replace("\t", "    "));
      }
    }
  }
}
