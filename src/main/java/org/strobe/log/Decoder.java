package org.strobe.log;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;

/**
 * Turns a log's bytes into characters: through gzip if they are packed, then as UTF-16 if they
 * start like it, and otherwise as UTF-8, where a byte that fits no sequence is Windows-1252.
 */
final class Decoder {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int GZIP_MAGIC = 0x1F8B;

  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_BYTES).limit(0);
  private final CharsetDecoder decoder;
  private boolean ended;

  Decoder(InputStream source) throws IOException {
    PushbackInputStream stream = new Peekable(source);
    if (firstTwoBytes(stream) == GZIP_MAGIC) {
      stream = new Peekable(new GZIPInputStream(stream, BUFFER_BYTES));
    }
    in = stream;
    decoder = decoderFor(firstTwoBytes(stream));
  }

  /** Adds at least one character, given room for two, or returns false at the end of the input. */
  boolean decodeInto(CharBuffer chars) throws IOException {
    int before = chars.position();
    while (true) {
      CoderResult result = decoder.decode(bytes, chars, ended);
      if (result.isError() && chars.hasRemaining()) {
        chars.put(windows1252(bytes.get()));
      } else if (chars.position() > before || ended) {
        return chars.position() > before;
      } else {
        int count = in.read(bytes.compact().array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
      }
    }
  }

  /** The code page's five unassigned bytes keep their numbers, so that they stay distinct. */
  private static char windows1252(byte code) {
    char decoded = new String(new byte[] {code}, Charset.forName("windows-1252")).charAt(0);
    return decoded == '\uFFFD' ? (char) (code & 0xFF) : decoded;
  }

  private static CharsetDecoder decoderFor(int start) {
    boolean little = start == 0xFFFE || (start > 0 && (start & 0xFF) == 0);
    boolean big = start == 0xFEFF || (start > 0 && start <= 0xFF);
    if (!little && !big) {
      return StandardCharsets.UTF_8.newDecoder();
    }
    Charset utf16 = little ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    return utf16.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
  }

  /** Leaves them unread. Returns -1 if there are fewer. */
  private static int firstTwoBytes(PushbackInputStream stream) throws IOException {
    byte[] start = stream.readNBytes(2);
    stream.unread(start);
    return start.length < 2 ? -1 : (start[0] & 0xFF) << 8 | (start[1] & 0xFF);
  }

  private static final class Peekable extends PushbackInputStream {
    Peekable(InputStream in) {
      super(in, 2);
    }

    /** Hands out the bytes that were put back on their own, without waiting for more. */
    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int held = buf.length - pos;
      return super.read(target, offset, held > 0 ? Math.min(held, length) : length);
    }

    /** Gzip looks for a further member only if this is positive; a pipe may merely be slow. */
    @Override
    public int available() {
      return 1;
    }
  }
}
