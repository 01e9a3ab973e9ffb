package org.strobe.log;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/** Reads a log through gzip if it is packed. */
final class Unpacking {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final byte[] GZIP_MAGIC = {0x1F, (byte) 0x8B};

  private Unpacking() {}

  static InputStream of(InputStream source) throws IOException {
    PushbackInputStream stream = new Peekable(source);
    byte[] start = stream.readNBytes(GZIP_MAGIC.length);
    stream.unread(start);
    return Arrays.equals(start, GZIP_MAGIC) ? new GZIPInputStream(stream, BUFFER_BYTES) : stream;
  }

  private static final class Peekable extends PushbackInputStream {
    Peekable(InputStream in) {
      super(in, GZIP_MAGIC.length);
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
