package org.strobe.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.strobe.json.JsonObject;

/** Speaks HTTP to a test's own playground over a bare socket, which lets it set any header. */
record Client(Playground playground) {
  record Answer(int status, String head, String body) {}

  String host() {
    return "127.0.0.1:" + playground.socket().getPort();
  }

  Answer get(String path) {
    return send("GET " + path, "", "Host: " + host());
  }

  Answer post(String route, JsonObject body) {
    return post(route, body.text());
  }

  Answer post(String route, String body) {
    return send("POST /api/" + route, body, "Host: " + host(), "Content-Type: application/json");
  }

  Answer send(String request, String body, String... headers) {
    StringBuilder text = new StringBuilder(request + " HTTP/1.1\r\nConnection: close\r\n");
    Stream.of(headers).forEach(header -> text.append(header).append("\r\n"));
    text.append("Content-Length: ")
        .append(body.getBytes(StandardCharsets.UTF_8).length)
        .append("\r\n\r\n")
        .append(body);
    try (Socket socket =
        new Socket(playground.socket().getAddress(), playground.socket().getPort())) {
      socket.setSoTimeout(120_000);
      socket.getOutputStream().write(text.toString().getBytes(StandardCharsets.UTF_8));
      String[] parts =
          new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
              .split("\r\n\r\n", 2);
      return new Answer(Integer.parseInt(parts[0].split(" ")[1]), parts[0], parts[1]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
