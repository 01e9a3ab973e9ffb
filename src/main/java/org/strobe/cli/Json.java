package org.strobe.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.strobe.Verdict;
import org.strobe.Word;

/** Writes the JSON of {@code check} and {@code sample}: one object, in ASCII. */
final class Json {
  private interface Writing<T> {
    void write(JsonGenerator json, T element) throws IOException;
  }

  /** Writes what stands between an object's braces. */
  interface Members {
    void write(JsonGenerator json) throws IOException;
  }

  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .build();

  private Json() {}

  static void checks(Terminal terminal, List<CheckCommand.Result> results) {
    list(terminal, "checks", results, Json::check);
  }

  static void words(Terminal terminal, List<Word> words) {
    list(terminal, "words", words, Json::word);
  }

  private static <T> void list(Terminal terminal, String name, List<T> elements, Writing<T> each) {
    line(
        terminal,
        json -> {
          json.writeArrayFieldStart(name);
          for (T element : elements) {
            each.write(json, element);
          }
          json.writeEndArray();
        });
  }

  /** Writes one object on a line of its own. */
  static void line(Terminal terminal, Members members) {
    try (JsonGenerator json = FACTORY.createGenerator(terminal.out())) {
      json.writeStartObject();
      members.write(json);
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new Terminal.OutputFailed(e);
    }
  }

  private static void check(JsonGenerator json, CheckCommand.Result result) throws IOException {
    Verdict verdict = result.verdict();
    json.writeStartObject();
    json.writeStringField("file", result.job().file());
    json.writeNumberField("line", result.job().line());
    json.writeStringField("text", result.job().check().text());
    if (verdict instanceof Verdict.Unknown unknown) {
      json.writeStringField("verdict", "unknown");
      json.writeStringField("reason", unknown.reason());
    } else {
      json.writeStringField("verdict", verdict.holds() ? "holds" : "fails");
    }
    json.writeNumberField("millis", Work.millis(result.nanos()));
    if (verdict.witness().isPresent()) {
      witness(json, verdict.witness().get());
    }
    if (verdict.assignment().isPresent()) {
      assignment(json, verdict.assignment().get());
    }
    json.writeEndObject();
  }

  private static void witness(JsonGenerator json, Verdict.Witness witness) throws IOException {
    json.writeFieldName("witness");
    word(json, witness.word());
    json.writeBooleanField("shortest", witness.shortest());
    if (witness.acceptedBy().isPresent()) {
      json.writeStringField(
          "acceptedBy", witness.acceptedBy().get().name().toLowerCase(Locale.ROOT));
    }
  }

  private static void assignment(JsonGenerator json, Verdict.Assignment values) throws IOException {
    json.writeObjectFieldStart("assignment");
    for (Map.Entry<String, Long> number : values.numbers().entrySet()) {
      json.writeNumberField(number.getKey(), number.getValue());
    }
    for (Map.Entry<String, String> set : values.sets().entrySet()) {
      json.writeStringField(set.getKey(), set.getValue());
    }
    json.writeEndObject();
  }

  private static void word(JsonGenerator json, Word word) throws IOException {
    json.writeStartArray();
    for (Word.Item item : word.items()) {
      json.writeStartObject();
      if (item instanceof Word.Event event) {
        json.writeStringField("letter", event.letter());
        json.writeNumberField("value", event.value());
      } else if (item instanceof Word.Move move) {
        json.writeStringField("letter", move.up() ? "+" : "-");
        json.writeNumberField("value", move.value());
        json.writeBooleanField("move", true);
      } else if (item instanceof Word.Repeat repeat) {
        json.writeNumberField("repeat", repeat.count());
        json.writeNumberField("step", repeat.step());
        json.writeFieldName("of");
        word(json, repeat.body());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
