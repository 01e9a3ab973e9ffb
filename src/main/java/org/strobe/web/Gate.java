package org.strobe.web;

import com.sun.net.httpserver.Headers;
import java.util.List;
import java.util.stream.Stream;

/**
 * Keeps other sites out. The Host check stops DNS rebinding, and the Origin check stops requests
 * that another page sends from the user's browser.
 */
record Gate(int port) {
  void admit(Headers headers) {
    List<String> hosts = headers.getOrDefault("Host", List.of());
    if (hosts.size() != 1 || !isOurs("http://" + hosts.get(0))) {
      throw new Refusal(403, "foreign Host; open http://127.0.0.1:" + port + "/");
    }
    if (!headers.getOrDefault("Origin", List.of()).stream().allMatch(this::isOurs)) {
      throw new Refusal(403, "foreign Origin; only the playground's own page may call it");
    }
  }

  private boolean isOurs(String origin) {
    return Stream.of("http://127.0.0.1", "http://localhost")
        .anyMatch(
            ours ->
                origin.equalsIgnoreCase(ours + ":" + port)
                    || (port == 80 && origin.equalsIgnoreCase(ours)));
  }
}
