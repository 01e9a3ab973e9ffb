package org.strobe.log.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.strobe.log.Field;
import org.strobe.log.LogException;
import org.strobe.log.Numbers;

/** Finds where records start: in a line, and in a document. */
final class JsonStarts {
  private static final int MOST_ARRAYS_LISTED = 100;

  private JsonStarts() {}

  /**
   * Whether an object, or an array of records, starts here. Text such as {@code {main}} or {@code
   * [12] ready} does not count.
   */
  static boolean startsJson(char[] chars, int at, int end) {
    int next = Field.skipPadding(chars, at + 1, end);
    if (chars[at] == '{') {
      return next == end || chars[next] == '"' || chars[next] == '}';
    }
    if (chars[at] != '[' || next == end) {
      return chars[at] == '[';
    }
    int third = Field.skipPadding(chars, next + 1, end);
    return switch (chars[next]) {
      case '{' -> startsJson(chars, next, end);
      case '[' ->
          third == end
              || ((chars[third] == '"' || Numbers.startsOne(chars[third]))
                  && endsLikeArray(chars, end));
      default -> chars[next] == ']' && third == end;
    };
  }

  /**
   * Moves a parser that stands on the first token of a document into the array at the path, or else
   * into the document itself.
   */
  static void enterArray(JsonParser parser, Optional<String> path, long firstLine)
      throws IOException {
    String wanted = path.orElse("").replaceAll("^\\$?\\.?|\\[]$", "");

    Set<String> others = new LinkedHashSet<>();
    for (JsonToken token = parser.currentToken();
        !parser.getParsingContext().inRoot();
        token = parser.nextToken()) {
      if (token.isStructStart()) {
        String here = JsonFields.pathOf(parser.getParsingContext().getParent());
        if (token == JsonToken.START_ARRAY && here.equals(wanted)) {
          return;
        }
        if (token == JsonToken.START_ARRAY && others.size() < MOST_ARRAYS_LISTED) {
          others.add(here.isEmpty() ? "." : here);
        }
        if (token == JsonToken.START_ARRAY
            && !(here.isEmpty()
                ? Numbers.isDigit(wanted.charAt(0))
                : wanted.startsWith(here + "."))) {
          parser.skipChildren();
        }
      }
    }
    throw new LogException(
        firstLine,
        "",
        0,
        "the document has no array "
            + LogException.quote(path.orElse(""))
            + "; its arrays are "
            + LogException.list(others),
        "name one with --records");
  }

  private static boolean endsLikeArray(char[] chars, int end) {
    int last = end - 1;
    while (Field.isPadding(chars[last])) {
      last--;
    }
    return chars[last] == ']' || chars[last] == ',';
  }
}
