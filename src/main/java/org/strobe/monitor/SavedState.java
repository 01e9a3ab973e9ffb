package org.strobe.monitor;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.strobe.machine.DataWord;

/**
 * A trace, and the event that it refused if there was one, in the form that docs/saved-state.md
 * lays down. Every later release must read version 1.
 */
public record SavedState(Trace trace, Optional<DataWord.Event> refused) {
  private static final int MAGIC = 0x53545242;
  private static final int VERSION = 1;

  /** {@code fingerprint} is that of the trace's language. */
  public byte[] write(byte[] fingerprint) {
    Bytes out = new Bytes().count(MAGIC).count(VERSION).raw(fingerprint);
    List<List<String>> automata = trace.states();
    out.number(trace.events()).number(trace.previous()).count(automata.size());
    automata.forEach(out::texts);
    out.count(refused.isPresent() ? 1 : 0);
    refused.ifPresent(event -> out.text(event.letter()).number(event.value()));
    byte[] body = out.toArray();
    return out.count(checksum(body, body.length)).toArray();
  }

  /**
   * Reads what {@link #write} wrote.
   *
   * @throws InvalidStateException if it is anything else, or has another fingerprint
   */
  public static SavedState read(
      byte[] bytes, Program program, byte[] fingerprint, Program.Compiler compiler) {
    try {
      ByteBuffer in = open(bytes, fingerprint);
      long events = natural(in.getLong());
      long previous = value(in, program);
      List<List<String>> states = list(in, () -> list(in, () -> text(in)));
      List<DataWord.Event> refused =
          list(in, () -> new DataWord.Event(text(in), value(in, program)));
      require(!in.hasRemaining() && refused.size() <= 1);
      Trace trace = program.resume(states, events, previous, compiler);
      for (DataWord.Event event : refused) {
        int letter = program.letterNumber(event.letter());
        require(letter >= 0 && !trace.read(letter, event.value()));
      }
      return new SavedState(trace, refused.stream().findFirst());
    } catch (BufferUnderflowException cutOff) {
      throw InvalidStateException.damaged();
    }
  }

  /** Checks the frame, and returns what lies between the fingerprint and the checksum. */
  private static ByteBuffer open(byte[] bytes, byte[] fingerprint) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if (bytes.length < Integer.BYTES || in.getInt() != MAGIC) {
      throw new InvalidStateException("this is not a saved state of a monitor");
    }
    int version = in.getInt();
    int end = bytes.length - Integer.BYTES;
    require(in.getInt(end) == checksum(bytes, end));
    if (version != VERSION) {
      throw new InvalidStateException(
          "the state was saved in version " + version + " of the format; it needs a later Strobe");
    }
    byte[] saved = new byte[fingerprint.length];
    in.limit(end).get(saved);
    if (!Arrays.equals(saved, fingerprint)) {
      throw new InvalidStateException("the state was saved from another spec or expression");
    }
    return in;
  }

  private static <T> List<T> list(ByteBuffer in, Supplier<T> element) {
    List<T> elements = new ArrayList<>();
    for (int left = count(in); left > 0; left--) {
      elements.add(element.get());
    }
    return elements;
  }

  private static String text(ByteBuffer in) {
    byte[] encoded = new byte[count(in)];
    in.get(encoded);
    return new String(encoded, StandardCharsets.UTF_8);
  }

  private static int count(ByteBuffer in) {
    int count = in.getInt();
    require(count >= 0 && count <= in.remaining());
    return count;
  }

  private static long value(ByteBuffer in, Program program) {
    long value = in.getLong();
    require(value >= program.domain().lowest() && value <= program.domain().highest());
    return value;
  }

  private static long natural(long number) {
    require(number >= 0);
    return number;
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  private static void require(boolean sound) {
    if (!sound) {
      throw InvalidStateException.damaged();
    }
  }
}
