package org.strobe.log;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;

/**
 * Lines as the bytes of a file. A read takes at most one line, so none is asked for before it is
 * needed.
 */
public final class LineStream extends InputStream {
  private final Iterator<String> lines;
  private ByteBuffer line = ByteBuffer.allocate(0);

  public LineStream(Iterator<String> lines) {
    this.lines = lines;
  }

  @Override
  public int read() {
    return hasMore() ? line.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) {
    if (!hasMore()) {
      return -1;
    }
    int count = Math.min(length, line.remaining());
    line.get(target, offset, count);
    return count;
  }

  private boolean hasMore() {
    if (!line.hasRemaining() && lines.hasNext()) {
      line = ByteBuffer.wrap((lines.next() + "\n").getBytes(StandardCharsets.UTF_8));
    }
    return line.hasRemaining();
  }
}
