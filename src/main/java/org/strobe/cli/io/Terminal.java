package org.strobe.cli.io;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.strobe.json.JsonObject;
import org.strobe.source.Unicode;

/**
 * Where a command reads and writes, and what the device there can show.
 *
 * @param out for results; writing to it throws {@link OutputFailed} once it is closed or full
 * @param err for diagnostics and progress
 * @param outIsScreen whether a person is reading the results as they come
 * @param errIsScreen whether progress can be shown and wiped
 * @param ascii whether marks must be ASCII
 */
public record Terminal(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    boolean outIsScreen,
    boolean errIsScreen,
    boolean ascii,
    boolean colour) {

  /** Standard output takes no more. */
  public static final class OutputFailed extends UncheckedIOException {
    private static final long serialVersionUID = 1L;

    OutputFailed(IOException cause) {
      super(cause);
    }

    public String reason() {
      return String.valueOf(Objects.requireNonNull(getCause()).getMessage());
    }

    public boolean isClosedPipe() {
      return device(1).orElse("").startsWith("pipe:")
          || reason().toLowerCase(Locale.ROOT).contains("pipe");
    }
  }

  public static Terminal ofProcess() {
    boolean dumb = "dumb".equals(System.getenv("TERM"));
    boolean outIsScreen = isScreen(1);
    String noColour = System.getenv("NO_COLOR");
    boolean windows = System.getProperty("os.name", "").startsWith("Windows");
    Charset charset =
        (windows ? console() : Optional.<Console>empty())
            .map(Console::charset)
            .orElse(StandardCharsets.UTF_8);
    return new Terminal(
        System.in,
        writer(failingLoudly(new FileOutputStream(FileDescriptor.out)), charset),
        writer(new FileOutputStream(FileDescriptor.err), charset),
        outIsScreen,
        isScreen(2) && !dumb,
        Boolean.getBoolean("strobe.ascii")
            || !"UTF-8".equals(System.getProperty("native.encoding")),
        outIsScreen && !dumb && !windows && (noColour == null || noColour.isEmpty()));
  }

  /** Prints one line of results, with whatever could drive a terminal escaped. */
  public void result(String line) {
    out.print(Unicode.printable(line) + "\n");
  }

  /** Prints one object on a line of its own. */
  public void result(JsonObject object) {
    object.writeTo(out);
    out.print("\n");
    out.flush();
  }

  /** Prints a diagnostic of one or more lines, after the results so far. */
  public void note(String text) {
    out.flush();
    text.lines().forEach(line -> err.print(Unicode.printable(line) + "\n"));
    err.flush();
  }

  private static PrintWriter writer(OutputStream stream, Charset charset) {
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, charset)));
  }

  /** A PrintWriter swallows checked exceptions, and the command would work on for nobody. */
  private static OutputStream failingLoudly(OutputStream stream) {
    return new FilterOutputStream(stream) {
      @Override
      public void write(byte[] bytes, int offset, int length) {
        try {
          stream.write(bytes, offset, length);
        } catch (IOException e) {
          throw new OutputFailed(e);
        }
      }
    };
  }

  /** Linux tells each stream apart. Elsewhere Java only knows whether there is a console at all. */
  private static boolean isScreen(int descriptor) {
    Optional<String> device = device(descriptor);
    if (device.isPresent()) {
      return device.get().startsWith("/dev/pts/") || device.get().startsWith("/dev/tty");
    }
    return console().isPresent();
  }

  /** Some versions of Java give a console that is no terminal, and have a method to tell. */
  private static Optional<Console> console() {
    return Optional.ofNullable(System.console()).filter(Terminal::isTerminal);
  }

  private static boolean isTerminal(Console console) {
    try {
      return (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  private static Optional<String> device(int descriptor) {
    try {
      return Optional.of(Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString());
    } catch (IOException | UnsupportedOperationException notLinux) {
      return Optional.empty();
    }
  }
}
