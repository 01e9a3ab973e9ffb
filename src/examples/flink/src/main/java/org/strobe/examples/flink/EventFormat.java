package org.strobe.examples.flink;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.connector.file.src.reader.SimpleStreamFormat;
import org.apache.flink.core.fs.FSDataInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a header, then {@code key,letter,value} lines in UTF-8, with no quoting. After a restore
 * Flink reads again from the top and drops the events it has had, so line numbers stay right.
 */
final class EventFormat extends SimpleStreamFormat<Event> {
  private static final long serialVersionUID = 1L;

  @Override
  public Reader<Event> createReader(Configuration config, FSDataInputStream stream) {
    return new EventReader(
        new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8.newDecoder())));
  }

  @Override
  public TypeInformation<Event> getProducedType() {
    return TypeInformation.of(Event.class);
  }

  private static final class EventReader implements Reader<Event> {
    private final BufferedReader lines;
    private long line;
    private boolean pastHeader;

    EventReader(BufferedReader lines) {
      this.lines = lines;
    }

    @Override
    public @Nullable Event read() throws IOException {
      for (String text = nextLine(); text != null; text = nextLine()) {
        if (text.isBlank()) {
          continue;
        }
        if (pastHeader) {
          return parse(text);
        }
        checkHeader(text);
        pastHeader = true;
      }
      return null;
    }

    private @Nullable String nextLine() throws IOException {
      line++;
      try {
        return lines.readLine();
      } catch (CharacterCodingException notUtf8) {
        throw new BadInputException("the log must be in UTF-8");
      }
    }

    /** The key's column may have any name. */
    private void checkHeader(String text) {
      if (!text.matches("(?i)[^,]+,\\s*letter\\s*,\\s*value\\s*")) {
        throw new BadInputException(line, "expected the header key,letter,value");
      }
    }

    private Event parse(String text) {
      List<String> fields = Arrays.stream(text.split(",", -1)).map(String::strip).toList();
      if (fields.size() != 3 || fields.contains("") || text.contains("\"")) {
        throw new BadInputException(line, "expected key,letter,value with no quotes");
      }
      try {
        return new Event(line, fields.get(0), fields.get(1), Long.parseLong(fields.get(2)));
      } catch (NumberFormatException notANumber) {
        throw new BadInputException(line, fields.get(2) + " is not a whole number of 64 bits");
      }
    }

    @Override
    public void close() throws IOException {
      lines.close();
    }
  }
}
