package org.strobe.examples.flink;

import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.strobe.Monitor;
import org.strobe.Spec;

/**
 * A language as the text of a spec and an expression, which can travel to tasks and checkpoints.
 */
public record MonitoredLanguage(String specText, String expression) implements Serializable {
  private static final Map<MonitoredLanguage, Monitor> PROTOTYPES = new ConcurrentHashMap<>();

  /**
   * Reads a spec in UTF-8 that imports nothing, and compiles the expression, so that errors show
   * before a job starts.
   */
  public static MonitoredLanguage load(Path specFile, String expression) throws IOException {
    // Unlike parse, load names the file in its errors.
    if (Spec.load(specFile).files().size() > 1) {
      throw new BadInputException(specFile + ": a spec that is sent to Flink cannot import");
    }
    try {
      MonitoredLanguage language = new MonitoredLanguage(Files.readString(specFile), expression);
      language.prototype();
      return language;
    } catch (CharacterCodingException notUtf8) {
      throw new BadInputException(specFile + ": a spec that is sent to Flink must be in UTF-8");
    }
  }

  /**
   * A monitor that all tasks of this JVM share, so call only {@code fresh} and {@code restore} on
   * it. The first call compiles; later ones are a map look-up.
   */
  Monitor prototype() {
    return PROTOTYPES.computeIfAbsent(
        this, unused -> Spec.parse(specText).language(expression).monitor());
  }
}
