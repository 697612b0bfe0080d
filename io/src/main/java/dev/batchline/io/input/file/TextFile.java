package dev.batchline.io.input.file;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Bytes as text, in the encoding that the user names or that the detector finds. */
public record TextFile(InputStream bytes, Charset encoding) {
  /** The detector sees this many bytes. */
  private static final int SAMPLE = 1 << 22;

  /** Text in which the detector finds only ASCII, or nothing, is UTF-8. */
  public static TextFile of(InputStream in, @Nullable Charset named) throws IOException {
    if (named != null) {
      return new TextFile(in, named);
    }
    byte[] sample = in.readNBytes(SAMPLE);
    String found = UniversalDetector.detectCharset(new ByteArrayInputStream(sample));
    return new TextFile(
        new SequenceInputStream(new ByteArrayInputStream(sample), CloseShieldInputStream.wrap(in)),
        found == null || found.equals("US-ASCII") || !Charset.isSupported(found)
            ? StandardCharsets.UTF_8
            : Charset.forName(found));
  }

  public boolean isUnicode() {
    return encoding.name().startsWith("UTF-");
  }

  /** Returns the text less any byte-order mark. Bytes that are no such text are an exception. */
  public Reader reader() throws IOException {
    Reader text = new BufferedReader(new InputStreamReader(bytes, encoding.newDecoder()));
    text.mark(1);
    if (text.read() != '\uFEFF') {
      text.reset();
    }
    return text;
  }
}
