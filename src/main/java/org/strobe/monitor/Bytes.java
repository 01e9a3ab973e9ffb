package org.strobe.monitor;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;

/** Writes the pieces of saved states and fingerprints: big-endian, each list after its count. */
final class Bytes {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  Bytes raw(byte[] bytes) {
    out.writeBytes(bytes);
    return this;
  }

  Bytes count(int count) {
    return raw(ByteBuffer.allocate(Integer.BYTES).putInt(count).array());
  }

  Bytes number(long number) {
    return raw(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
  }

  Bytes text(String text) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    return count(encoded.length).raw(encoded);
  }

  Bytes texts(List<String> texts) {
    count(texts.size());
    texts.forEach(this::text);
    return this;
  }

  byte[] toArray() {
    return out.toByteArray();
  }

  byte[] sha256() {
    try {
      return MessageDigest.getInstance("SHA-256").digest(toArray());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
