package org.strobe.lsp;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;
import org.strobe.jobs.Workspace;
import org.strobe.source.Original;
import org.strobe.source.Span;
import org.strobe.spec.index.FileIndex;

/**
 * One version of a file's text. The protocol counts lines from 0, and columns in UTF-16 units of
 * the text as it was written.
 */
final class Document {
  private final String uri;
  private final Optional<Path> path;
  private final Original original;
  private final int[] lineStarts;
  private volatile @Nullable FileIndex index;

  Document(String uri, String text) {
    this.uri = uri;
    path = pathOf(uri);
    original = new Original(text);
    IntStream breaks =
        IntStream.range(0, text.length())
            .filter(
                at ->
                    text.charAt(at) == '\n'
                        || (text.charAt(at) == '\r' && !text.startsWith("\n", at + 1)));
    lineStarts = IntStream.concat(IntStream.of(0), breaks.map(at -> at + 1)).toArray();
  }

  /** Nothing for a text that is no file, such as a new one in VS Code. */
  static Optional<Path> pathOf(String uri) {
    try {
      URI parsed =
          new URI(
              uri.replace("file://localhost/", "file:///")
                  .replace(" ", "%20")
                  .replace("[", "%5B")
                  .replace("]", "%5D"));
      return "file".equals(parsed.getScheme())
          ? Optional.of(Path.of(new URI(parsed.toASCIIString())).normalize())
          : Optional.empty();
    } catch (URISyntaxException | IllegalArgumentException noPath) {
      return Optional.empty();
    }
  }

  String uri() {
    return uri;
  }

  Optional<Path> path() {
    return path;
  }

  /** Whether it is that file, by whatever links. */
  boolean isAt(Path file) {
    return path.filter(own -> identity(own).equals(identity(file))).isPresent();
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException notSaved) {
      return file.toAbsolutePath().normalize();
    }
  }

  /** What messages call it. */
  String name() {
    return path.map(Path::toString).orElse(uri);
  }

  String text() {
    return original.text();
  }

  FileIndex index() {
    FileIndex known = index;
    if (known == null) {
      known = Workspace.index(name(), text());
      index = known;
    }
    return known;
  }

  /** The text with a range replaced; without a range, all of it. */
  Document with(@Nullable Range range, String replacement) {
    if (range == null) {
      return new Document(uri, replacement);
    }
    int start = written(range.getStart());
    return new Document(
        uri,
        text().substring(0, start)
            + replacement
            + text().substring(Math.max(start, written(range.getEnd()))));
  }

  /** The offset in the source, which is normalised. */
  int offset(Position position) {
    return original.toSource(written(position));
  }

  Range range(Span span) {
    return range(span.start(), span.end());
  }

  /** Between two offsets of the source. */
  Range range(int start, int end) {
    return new Range(position(original.fromSource(start)), position(original.fromSource(end)));
  }

  Range whole() {
    return new Range(new Position(0, 0), position(text().length()));
  }

  Location location(Span span) {
    return new Location(uri, range(span));
  }

  private Position position(int offset) {
    int found = Arrays.binarySearch(lineStarts, Math.min(offset, text().length()));
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, Math.min(offset, text().length()) - lineStarts[line]);
  }

  /** A position past the end of its line means that end. */
  private int written(Position position) {
    if (position.getLine() >= lineStarts.length) {
      return text().length();
    }
    int offset = lineStarts[Math.max(0, position.getLine())];
    for (int column = 0;
        column < position.getCharacter()
            && offset < text().length()
            && "\r\n".indexOf(text().charAt(offset)) < 0;
        column++) {
      offset++;
    }
    return offset;
  }
}
