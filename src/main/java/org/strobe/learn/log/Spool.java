package org.strobe.learn.log;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;
import org.strobe.budget.Obstacle;
import org.strobe.strategy.LogLearningStrategy;

/**
 * A log's events, packed for reading again and again: a log may be a pipe. They take about five
 * bytes each, and move to a temporary file when they are many.
 */
final class Spool implements AutoCloseable {
  private static final int BLOCK_BYTES = 1 << 16;

  /** Four numbers of up to ten bytes, and the mark at the end of a block. */
  private static final int LONGEST_EVENT = 41;

  private final int blocksInMemory;
  private final List<byte[]> blocks = new ArrayList<>();
  private byte[] block = new byte[BLOCK_BYTES];
  private int filled;
  private @Nullable FileChannel overflow;
  private long blocksInFile;

  /** By trace. */
  private long[] lastValues = new long[16];

  private int traces;
  private long events;
  private long lastLine;

  Spool(int bytesInMemory) {
    blocksInMemory = bytesInMemory / BLOCK_BYTES;
  }

  /**
   * The value of a trace's last event, or 0. Traces are numbered as they come, so this may be the
   * next one.
   */
  long lastValue(int trace) {
    return trace < traces ? lastValues[trace] : 0;
  }

  void add(int trace, int letter, long value, long line) {
    if (filled > BLOCK_BYTES - LONGEST_EVENT) {
      store();
    }
    write(trace);
    write(letter);
    write(value - lastValue(trace));
    write(line - lastLine);
    if (trace == lastValues.length) {
      lastValues = Arrays.copyOf(lastValues, trace + trace / 2);
    }
    traces = Math.max(traces, trace + 1);
    lastValues[trace] = value;
    lastLine = line;
    events++;
  }

  int traces() {
    return traces;
  }

  long events() {
    return events;
  }

  /** A reader at the start. It ticks the budget. */
  Cursor read(Budget budget) {
    return new Cursor(budget);
  }

  @Override
  public void close() {
    try {
      if (overflow != null) {
        overflow.close();
      }
    } catch (IOException e) {
      throw fileFailed(e);
    }
  }

  /** Seven bits a byte, with the sign in the lowest. */
  private void write(long number) {
    long bits = (number << 1) ^ (number >> 63);
    for (; (bits & ~0x7FL) != 0; bits >>>= 7) {
      block[filled++] = (byte) (bits | 0x80);
    }
    block[filled++] = (byte) bits;
  }

  private void store() {
    int length = filled;
    // No trace has a negative number, so this marks the block's end.
    write(-1);
    filled = 0;
    if (blocks.size() < blocksInMemory) {
      blocks.add(Arrays.copyOf(block, length + 1));
      return;
    }
    try {
      if (overflow == null) {
        overflow =
            FileChannel.open(
                Files.createTempFile("strobe-", ".events"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      for (ByteBuffer bytes = ByteBuffer.wrap(block); bytes.hasRemaining(); ) {
        overflow.write(bytes);
      }
      blocksInFile++;
    } catch (IOException e) {
      throw fileFailed(e);
    }
  }

  private static LimitException fileFailed(IOException cause) {
    return Obstacle.tooLarge(
            "a long log needs a temporary file, which failed: "
                + cause.getMessage()
                + "; STROBE_OPTS=-Djava.io.tmpdir=FOLDER moves it")
        .raised();
  }

  /** Stands on one event after another. Its fields are those of the event. */
  final class Cursor {
    int trace;
    int letter;
    long x;
    long value;
    long line;
    long index = -1;
    boolean isFirst;

    private final Budget budget;
    private final long[] previous = new long[traces];
    private int begun;
    private byte[] bytes = {1};
    private int at;
    private long nextBlock;

    private Cursor(Budget budget) {
      this.budget = budget;
    }

    boolean next() {
      if (index + 1 == events) {
        return false;
      }
      while ((trace = (int) number()) < 0) {
        load();
      }
      letter = (int) number();
      x = previous[trace];
      value = x + number();
      line += number();
      previous[trace] = value;
      isFirst = trace == begun;
      begun += isFirst ? 1 : 0;
      index++;
      return true;
    }

    /** Which of the log's equal parts the event stands in. */
    int slice() {
      return (int) (index * (double) LogLearningStrategy.SLICES / events);
    }

    private long number() {
      long bits = 0;
      for (int shift = 0; ; shift += 7) {
        byte part = bytes[at++];
        bits |= (part & 0x7FL) << shift;
        if (part >= 0) {
          return (bits >>> 1) ^ -(bits & 1);
        }
      }
    }

    private void load() {
      budget.check();
      long inFile = nextBlock - blocks.size();
      bytes =
          inFile < 0
              ? blocks.get((int) nextBlock)
              : inFile == blocksInFile ? block : fromFile(inFile);
      nextBlock++;
      at = 0;
    }

    private byte[] fromFile(long number) {
      ByteBuffer buffer = ByteBuffer.allocate(BLOCK_BYTES);
      try {
        while (buffer.hasRemaining()) {
          if (Objects.requireNonNull(overflow)
                  .read(buffer, number * BLOCK_BYTES + buffer.position())
              < 0) {
            throw new EOFException("it was cut short");
          }
        }
      } catch (IOException e) {
        throw fileFailed(e);
      }
      return buffer.array();
    }
  }
}
