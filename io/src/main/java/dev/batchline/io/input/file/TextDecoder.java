package dev.batchline.io.input.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batchline.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a text file by its byte-order mark, the user's choice, or else as UTF-8. There a byte
 * that is not UTF-8 is taken as Windows-1252, as long as the result looks like a Western language.
 */
final class TextDecoder extends Reader {
  /** Western words have few accented letters in a row; other scripts have nothing else. */
  private static final int MAX_ACCENTS_IN_A_ROW = 3;

  private static final int BUFFER = 1 << 16;
  private static final int SNIFFED = 64;

  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private final CharsetDecoder decoder;
  private final boolean guessing;
  private final List<String> warnings;
  private boolean ended;
  private boolean warned;
  private boolean foreignInRun;
  private int run;
  private long line = 1;
  private char previous;

  TextDecoder(InputStream in, @Nullable Charset chosen, List<String> warnings) throws IOException {
    this.in = in;
    this.warnings = warnings;
    while (!ended && bytes.remaining() < SNIFFED) {
      fill();
    }
    Charset marked = marked();
    guessing = marked == null ? chosen == null : marked.equals(UTF_8);
    decoder = (marked != null ? marked : chosen != null ? chosen : UTF_8).newDecoder();
  }

  private @Nullable Charset marked() {
    if (skip(0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    } else if (skip(0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (skip(0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (skip(0xFF, 0xFE) || zerosFrom(1)) {
      return StandardCharsets.UTF_16LE;
    }
    return skip(0xFE, 0xFF) || zerosFrom(0) ? StandardCharsets.UTF_16BE : null;
  }

  private boolean skip(int... mark) {
    for (int at = 0; at < mark.length; at++) {
      if (at >= bytes.limit() || bytes.get(at) != (byte) mark[at]) {
        return false;
      }
    }
    bytes.position(mark.length);
    return true;
  }

  /** In UTF-16 with no mark, every other byte of a header is 0. */
  private boolean zerosFrom(int parity) {
    int pairs = Math.min(SNIFFED, bytes.limit()) / 2;
    int zeros = 0;
    for (int pair = 0; pair < pairs; pair++) {
      zeros += bytes.get(2 * pair + parity) == 0 && bytes.get(2 * pair + 1 - parity) != 0 ? 1 : 0;
    }
    return 2 * zeros > pairs;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private void decode() throws IOException {
    CoderResult result = decoder.decode(bytes, chars.clear(), ended);
    watch(0);
    if (result.isError() && chars.hasRemaining()) {
      takeAsWestern();
    } else if (result.isUnderflow() && !ended) {
      fill();
    }
    chars.flip();
  }

  private void takeAsWestern() {
    char c =
        guessing
            ? new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")).charAt(0)
            : 0;
    if (!guessing || c == 0xFFFD) {
      throw refusal();
    }
    foreignInRun = true;
    chars.put(c);
    watch(chars.position() - 1);
    if (!warned) {
      warned = true;
      warnings.add(
          "Row "
              + line
              + " is not UTF-8, so it is read as Windows-1252, where it has a '"
              + c
              + "'; if that is wrong, give --encoding, such as windows-1250.");
    }
  }

  /** Counts lines, and accented letters in a row, in what has just been decoded. */
  private void watch(int from) {
    char[] decoded = chars.array();
    for (int at = from, end = chars.position(); at < end; at++) {
      // Most characters change nothing, and are passed over in a tight loop.
      if (run == 0 && previous != '\r') {
        while (at < end - 1 && decoded[at] > '\r' && decoded[at] < 0x80) {
          at++;
        }
      }
      char c = decoded[at];
      if (c < 0x80 || c == 0xA0) {
        line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
        run = 0;
        foreignInRun = false;
      } else if (++run > MAX_ACCENTS_IN_A_ROW && foreignInRun) {
        throw refusal();
      }
      previous = c;
    }
  }

  private InputException refusal() {
    return new InputException(
        "Row "
            + line
            + " is not "
            + decoder.charset()
            + " text; save the file as CSV UTF-8, or name its code page with --encoding, such as"
            + " windows-1251, GBK, Shift_JIS or EUC-KR.");
  }

  private void fill() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(0, count)).flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
