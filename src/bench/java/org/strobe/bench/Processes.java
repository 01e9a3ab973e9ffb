package org.strobe.bench;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Times whole processes by the wall clock. GNU time, where it is installed, gives their memory. */
final class Processes {
  static final Path LAUNCHER = Path.of("./strobe");
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String TIME = "/usr/bin/time";

  /** A process that has ended, or was stopped at its cap. */
  record Ended(
      boolean capped, int exit, String output, String errors, double seconds, double megabytes) {
    Sample as(Answer answer) {
      return new Sample(capped ? Answer.CAPPED : answer, seconds, megabytes, 1);
    }

    /** Reads Strobe's exit code. Bad input and bugs are no measurements, so they throw. */
    Sample byExitCode() throws IOException {
      if (!capped && exit != 0 && exit != 1 && exit != 3) {
        throw new IOException("exit code " + exit + ": " + errors.strip());
      }
      return as(exit == 3 ? Answer.UNKNOWN : Answer.of(exit == 0));
    }
  }

  /** The program that start-up time and memory are compared with. */
  static final class EmptyProgram {
    private EmptyProgram() {}

    public static void main(String[] arguments) {}
  }

  private final Path scratch;

  Processes(Path scratch) {
    this.scratch = scratch;
  }

  static boolean isInstalled(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .map(folder -> program.contains("/") ? Path.of(program) : Path.of(folder, program))
        .anyMatch(Files::isExecutable);
  }

  /** The jar or folder that a class came from. */
  static Path originOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  Sample emptyJava(double cap) throws IOException {
    Class<?> main = EmptyProgram.class;
    return run(List.of(JAVA, "-cp", originOf(main).toString(), main.getName()), "", cap)
        .byExitCode();
  }

  Ended strobe(String jvmOptions, double cap, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(LAUNCHER.toString()));
    command.addAll(List.of(arguments));
    return run(command, jvmOptions, cap);
  }

  Ended run(List<String> command, String strobeOptions, double cap) throws IOException {
    Path output = scratch.resolve("output");
    Path errors = scratch.resolve("errors");
    Path memory = Files.writeString(scratch.resolve("memory"), "");
    List<String> line = new ArrayList<>();
    if (System.getProperty("os.name").equals("Linux") && isInstalled(TIME)) {
      line.addAll(List.of(TIME, "--quiet", "--format=%M", "--output=" + memory));
    }
    line.addAll(command);
    ProcessBuilder builder =
        new ProcessBuilder(line).redirectOutput(output.toFile()).redirectError(errors.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("STROBE_OPTS", strobeOptions);
    long start = System.nanoTime();
    Process process = builder.start();
    process.getOutputStream().close();
    boolean capped = !endsWithin(process, cap);
    double seconds = capped ? cap : (System.nanoTime() - start) / 1e9;
    stop(process);
    String kilobytes = Files.readString(memory).strip();
    return new Ended(
        capped,
        process.exitValue(),
        new String(Files.readAllBytes(output), StandardCharsets.UTF_8),
        new String(Files.readAllBytes(errors), StandardCharsets.UTF_8),
        seconds,
        kilobytes.isEmpty() ? Double.NaN : Long.parseLong(kilobytes) / 1024.0);
  }

  /** Ends a process and its children, and waits, so that it cannot slow the next measurement. */
  static void stop(Process process) {
    if (process.isAlive()) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
  }

  private static boolean endsWithin(Process process, double seconds) throws IOException {
    try {
      return process.waitFor((long) (seconds * 1e9), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
  }
}
