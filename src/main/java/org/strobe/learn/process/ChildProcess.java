package org.strobe.learn.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A program that never blocks its caller: threads of its own write its input and read its output.
 * It and its descendants end when it is closed, or when the JVM does.
 */
final class ChildProcess implements AutoCloseable {
  static final byte[] END = {};

  private static final int BLOCK_BYTES = 1 << 16;

  /** A program that writes without being asked is held up after this many blocks. */
  private static final int WAITING_BLOCKS = 16;

  /** The time to end by itself once its input has, and to say its last words. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  /**
   * A variable that descendants inherit. By it Linux shows them even after their parents have
   * ended.
   */
  private static final String MARK = "STROBE_RUN";

  /**
   * While more lines than this are due, the reader lets them gather for a moment. Waking it for
   * each line would cost the program as much as its own work.
   */
  private static final int MANY_LINES = 100;

  private static final Duration MOMENT = Duration.ofNanos(200_000);

  private final AtomicInteger linesDue = new AtomicInteger();
  private final String run = UUID.randomUUID().toString();
  private final Process process;
  private final BlockingQueue<byte[]> input = new LinkedBlockingQueue<>();
  private final BlockingQueue<byte[]> output = new ArrayBlockingQueue<>(WAITING_BLOCKS);
  private final Set<ProcessHandle> family = ConcurrentHashMap.newKeySet();
  private final Thread hook = new Thread(this::kill);
  private final Thread reader;

  ChildProcess(List<String> command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put(MARK, run);
    process = builder.start();
    Runtime.getRuntime().addShutdownHook(hook);
    start("strobe-program-input", this::writeAll);
    reader = start("strobe-program-output", this::readAll);
  }

  void write(byte[] bytes) {
    linesDue.addAndGet(lines(bytes, bytes.length));
    input.add(bytes);
  }

  /** The next bytes of its output; {@link #END} at the end, and null if none came in time. */
  byte @Nullable [] read(Duration wait) throws InterruptedException {
    boolean hadEnded = !process.isAlive();
    byte[] bytes = output.poll(wait.toNanos(), TimeUnit.NANOSECONDS);
    // A child may keep the output open. If the program failed, no answer is to be expected of that.
    return bytes == null && hadEnded && process.exitValue() != 0 ? END : bytes;
  }

  /** Waits a moment for it. */
  OptionalInt exitCode() throws InterruptedException {
    return process.waitFor(GRACE.toMillis(), TimeUnit.MILLISECONDS)
        ? OptionalInt.of(process.exitValue())
        : OptionalInt.empty();
  }

  /** Its descendants cannot be found through it once it has ended. */
  private void noteDescendants() {
    process.descendants().forEach(family::add);
  }

  @Override
  public void close() {
    noteDescendants();
    input.add(END);
    try {
      process.waitFor(GRACE.toMillis(), TimeUnit.MILLISECONDS);
      kill();
      process.waitFor(GRACE.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      kill();
      Thread.currentThread().interrupt();
    }
    reader.interrupt();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      kill();
    }
  }

  private void kill() {
    noteDescendants();
    List.copyOf(family).forEach(member -> member.descendants().forEach(family::add));
    process.toHandle().destroyForcibly();
    family.forEach(ProcessHandle::destroyForcibly);
    ProcessHandle.allProcesses().filter(this::isMarked).forEach(ProcessHandle::destroyForcibly);
  }

  private boolean isMarked(ProcessHandle other) {
    try {
      return Files.readString(
              Path.of("/proc", Long.toString(other.pid()), "environ"), StandardCharsets.ISO_8859_1)
          .contains(MARK + "=" + run);
    } catch (IOException notOursOrNotLinux) {
      return false;
    }
  }

  private void writeAll() {
    try (OutputStream in = process.getOutputStream()) {
      for (byte[] bytes = input.take(); bytes.length > 0; bytes = input.take()) {
        in.write(bytes);
        in.flush();
      }
    } catch (IOException | InterruptedException ended) {
      // The missing answers will tell.
    }
  }

  private void readAll() {
    byte[] block = new byte[BLOCK_BYTES];
    try {
      try (InputStream out = process.getInputStream()) {
        for (int count = out.read(block); count >= 0; count = out.read(block)) {
          output.put(Arrays.copyOf(block, count));
          if (linesDue.addAndGet(-lines(block, count)) > MANY_LINES) {
            LockSupport.parkNanos(MOMENT.toNanos());
          }
        }
      } catch (IOException closed) {
        // As good as its end.
      }
      output.put(END);
    } catch (InterruptedException closing) {
      output.clear();
    }
  }

  private static int lines(byte[] bytes, int length) {
    int lines = 0;
    for (int index = 0; index < length; index++) {
      lines += bytes[index] == '\n' ? 1 : 0;
    }
    return lines;
  }

  private static Thread start(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
