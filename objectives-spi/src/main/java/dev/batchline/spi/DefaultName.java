package dev.batchline.spi;

import java.util.Locale;

/** The name of an objective that does not give one. */
final class DefaultName {
  private DefaultName() {}

  static String of(Class<?> type) {
    if (type.isSynthetic() || type.isAnonymousClass()) {
      return "custom";
    }
    return type.getSimpleName().replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
  }
}
