package org.strobe.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.strobe.cli.io.Terminal;

/** Plays a shell session in this JVM: lines that start with {@code $ ./strobe} or {@code $ cat}. */
final class Transcript {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

  private final Path folder;
  private int exitCode;

  /** Arguments that name files in the folder, and outputs, are taken to lie there. */
  Transcript(Path folder) {
    this.folder = folder;
  }

  static boolean canPlay(String line) {
    return line.matches("\\$ (\\./strobe( .*)?|cat \\S+|echo \\$\\?)")
        && !line.contains("strobe serve");
  }

  /** What the command prints, on both streams, with its timings masked. */
  String play(String line) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(line.substring(2)); word.find(); ) {
      String text = word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3);
      String before = words.isEmpty() ? "" : words.get(words.size() - 1);
      boolean isOutput = before.equals("-o") || before.equals(">>");
      boolean isInput = text.matches("[\\w.-]+\\.\\w+") && Files.exists(folder.resolve(text));
      words.add(isOutput || isInput ? folder.resolve(text).toString() : text);
    }
    try {
      String output =
          switch (words.get(0)) {
            case "cat" -> Files.readString(Path.of(words.get(1)));
            case "echo" -> exitCode + "\n";
            default -> strobe(words.subList(1, words.size()));
          };
      return masked(output.replace(folder + folder.getFileSystem().getSeparator(), ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String masked(String output) {
    return output
        .replaceAll("\"millis\":[0-9.]+", "\"millis\":1.0")
        .replaceAll(" +[0-9.]+ ms", " 1.0 ms");
  }

  private String strobe(List<String> words) throws IOException {
    int append = words.indexOf(">>");
    StringWriter screen = new StringWriter();
    StringWriter out = append < 0 ? screen : new StringWriter();
    exitCode =
        Main.run(append < 0 ? words : words.subList(0, append), terminal(out, screen, false));
    if (append >= 0) {
      Path file = Path.of(words.get(append + 1));
      Files.writeString(file, Files.readString(file) + out);
    }
    return screen.toString();
  }

  static Terminal terminal(Writer out, Writer err, boolean screen) {
    InputStream nothing = new ByteArrayInputStream(new byte[0]);
    return new Terminal(
        nothing, new PrintWriter(out), new PrintWriter(err), screen, screen, false, false);
  }
}
