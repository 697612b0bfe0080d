package dev.batchline.cli.console;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/**
 * Recognises a write to a pipe whose reader has gone. Java gives no error number, only the system's
 * message in the user's language, so that message is learnt by breaking a pipe on purpose.
 */
public final class ClosedPipe {
  private ClosedPipe() {}

  /** Returns whether a failed write had this cause. */
  public static boolean caused(Exception failure) {
    String reason = String.valueOf(failure.getMessage());
    // Windows has several messages of its own for this, and builds Java's pipes from sockets.
    if (reason.contains("pipe")) {
      return true;
    }
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException e) {
      return e.getMessage() != null && reason.contains(e.getMessage());
    }
  }
}
