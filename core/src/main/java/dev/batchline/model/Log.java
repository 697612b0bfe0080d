package dev.batchline.model;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.NOPLogger;
import org.slf4j.spi.SLF4JServiceProvider;

/** Core's debug log. Without a provider SLF4J would print a warning, and core prints nothing. */
public final class Log {
  private static final Logger LOGGER =
      hasProvider() ? LoggerFactory.getLogger("dev.batchline") : NOPLogger.NOP_LOGGER;

  private Log() {}

  public static void debug(String format, Object... arguments) {
    LOGGER.debug(format, arguments);
  }

  private static boolean hasProvider() {
    String chosen = System.getProperty(LoggerFactory.PROVIDER_PROPERTY_KEY);
    if (chosen != null) {
      return !chosen.equals("org.slf4j.helpers.NOP_FallbackServiceProvider");
    }
    try {
      return ServiceLoader.load(SLF4JServiceProvider.class, Logger.class.getClassLoader())
          .iterator()
          .hasNext();
    } catch (ServiceConfigurationError e) {
      return false;
    }
  }
}
