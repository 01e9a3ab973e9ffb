package org.strobe.log;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Reads a log through gzip if it is packed so, and names the other packers. */
final class Unpacking {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int TRAILER_BYTES = 8;

  /** A packer by its first bytes, in which ? is any byte, and the command that unpacks it. */
  private enum Packer {
    GZIP("\u001F\u008B", ""),
    XZ("\u00FD7zXZ", "xz -dc"),
    ZSTD("(\u00B5/\u00FD", "zstd -dc"),
    BZIP2("BZh?1AY&SY", "bzip2 -dc"),
    ZIP("PK\u0003\u0004", "unzip -p"),
    LZ4("\u0004\"M\u0018", "lz4 -dc");

    private final String magic;
    private final String command;

    Packer(String magic, String command) {
      this.magic = magic;
      this.command = command;
    }

    boolean mayStartWith(CharSequence bytes) {
      return bytes.length() <= magic.length()
          && IntStream.range(0, bytes.length())
              .allMatch(at -> magic.charAt(at) == '?' || magic.charAt(at) == bytes.charAt(at));
    }
  }

  private Unpacking() {}

  /** Reads no further than it must to tell, since a pipe may stay silent. */
  static InputStream of(InputStream source) throws IOException {
    StringBuilder first = new StringBuilder();
    List<Packer> possible = new ArrayList<>(List.of(Packer.values()));
    while (!possible.isEmpty() && possible.get(0).magic.length() > first.length()) {
      int next = source.read();
      if (next >= 0) {
        first.append((char) next);
      }
      possible.removeIf(packer -> next < 0 || !packer.mayStartWith(first));
    }
    byte[] taken = first.toString().getBytes(StandardCharsets.ISO_8859_1);
    if (possible.isEmpty()) {
      return new Rejoined(taken, source);
    }
    Packer packer = possible.get(0);
    if (packer != Packer.GZIP) {
      throw new LogException(
          1,
          "",
          0,
          "the log is packed with "
              + packer.name().toLowerCase(Locale.ROOT)
              + ", and Strobe unpacks only gzip",
          "unpack it into a pipe: " + packer.command + " LOG | strobe monitor ...");
    }
    return new WholeGzip(new Tallied(taken, source));
  }

  /**
   * Bytes that were read ahead, and then the rest. The first are handed out without waiting for
   * more.
   */
  private static class Rejoined extends PushbackInputStream {
    Rejoined(byte[] taken, InputStream rest) throws IOException {
      super(rest, taken.length + 1);
      unread(taken);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int held = buf.length - pos;
      return super.read(target, offset, held > 0 ? Math.min(held, length) : length);
    }
  }

  /** Counts the bytes that it gives. */
  private static final class Tallied extends Rejoined {
    long count;
    long countToLastNonZero;

    Tallied(byte[] taken, InputStream rest) throws IOException {
      super(taken, rest);
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int given = super.read(target, offset, length);
      int nonZero = given;
      while (nonZero > 0 && target[offset + nonZero - 1] == 0) {
        nonZero--;
      }
      countToLastNonZero = nonZero > 0 ? count + nonZero : countToLastNonZero;
      count += Math.max(0, given);
      return given;
    }

    /** Gzip looks for a further member only if this is positive; a pipe may merely be slow. */
    @Override
    public int available() {
      return 1;
    }
  }

  /**
   * The JDK ends quietly where a later member's header is damaged. This makes sure that nothing but
   * padding zeros is left.
   */
  private static final class WholeGzip extends GZIPInputStream {
    private final Tallied source;
    private long filledTo;

    WholeGzip(Tallied source) throws IOException {
      super(source, BUFFER_BYTES);
      this.source = source;
    }

    @Override
    protected void fill() throws IOException {
      super.fill();
      filledTo = source.count;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int count = super.read(target, offset, length);
      if (count < 0) {
        long lastMemberEnd = filledTo - inf.getRemaining() + TRAILER_BYTES;
        source.transferTo(OutputStream.nullOutputStream());
        if (source.countToLastNonZero > lastMemberEnd) {
          throw new ZipException("data follows the last whole member");
        }
      }
      return count;
    }
  }
}
