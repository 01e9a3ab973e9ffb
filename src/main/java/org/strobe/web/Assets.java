package org.strobe.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The page's files, and those of CodeMirror that it uses, from the class path. */
final class Assets {
  private static final String CODEMIRROR = "/META-INF/resources/webjars/codemirror/5.65.19/";
  private static final Map<String, String> EDITOR_FILES =
      Map.of(
          "/editor/codemirror.js", "lib/codemirror.js",
          "/editor/codemirror.css", "lib/codemirror.css",
          "/editor/matchbrackets.js", "addon/edit/matchbrackets.js",
          "/editor/comment.js", "addon/comment/comment.js");
  private static final Pattern OWN_FILE = Pattern.compile("/[a-z-]+\\.[a-z]+");

  private Assets() {}

  static Optional<Response> at(String path) {
    String file = path.equals("/") ? "/index.html" : path;
    Optional<String> text =
        OWN_FILE.matcher(file).matches()
            ? read("page" + file)
            : Optional.ofNullable(EDITOR_FILES.get(file)).flatMap(name -> read(CODEMIRROR + name));
    return text.map(body -> new Response(200, mediaType(file), body));
  }

  static Optional<String> read(String resource) {
    try (InputStream stream = Assets.class.getResourceAsStream(resource)) {
      return stream == null
          ? Optional.empty()
          : Optional.of(new String(stream.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String mediaType(String file) {
    return switch (file.substring(file.lastIndexOf('.') + 1)) {
      case "html" -> "text/html";
      case "css" -> "text/css";
      case "js" -> "text/javascript";
      case "svg" -> "image/svg+xml";
      default -> "text/plain";
    };
  }
}
