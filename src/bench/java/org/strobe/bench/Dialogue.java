package org.strobe.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** A child process that answers each request with a line, and is killed if it takes too long. */
final class Dialogue implements AutoCloseable {
  private static final double PATIENCE_SECONDS = 300;

  private final Process process;
  private final Writer requests;
  private final BufferedReader replies;

  Dialogue(List<String> command) throws IOException {
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    requests = process.outputWriter(StandardCharsets.UTF_8);
    replies = process.inputReader(StandardCharsets.UTF_8);
  }

  /** For work that has no cap of its own. */
  String ask(String request) throws IOException {
    return ask(request, PATIENCE_SECONDS)
        .orElseThrow(() -> new IOException("a child process hangs"));
  }

  /** The reply, or nothing if the time ran out, which ends the dialogue. */
  Optional<String> ask(String request, double seconds) throws IOException {
    AtomicBoolean late = new AtomicBoolean();
    CompletableFuture<Void> alarm =
        CompletableFuture.runAsync(
            () -> {
              late.set(true);
              process.toHandle().destroyForcibly();
            },
            CompletableFuture.delayedExecutor((long) (seconds * 1e9), TimeUnit.NANOSECONDS));
    requests.write(request + "\n");
    requests.flush();
    String reply = replies.readLine();
    alarm.cancel(false);
    if (late.get()) {
      close();
      return Optional.empty();
    }
    if (reply == null) {
      throw new IOException("a child process ended without an answer");
    }
    return Optional.of(reply);
  }

  boolean isOpen() {
    return process.isAlive();
  }

  @Override
  public void close() {
    Processes.stop(process);
  }
}
