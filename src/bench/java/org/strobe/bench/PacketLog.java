package org.strobe.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A log of 16-bit sequence numbers that advance and wrap, with a few planted repeats. */
final class PacketLog {
  static final int KEYS = 1000;
  static final int MAX_ROW_BYTES = 18;

  static final String SPEC =
      """
      strong Forward {
        initial new; final new, live
        new -> live on packet
        live -> live on packet when 0 < (x' - x) % 2^16 < 2^15
      }
      """;

  /** The same check, which prints the line of each key's first violation. */
  static final String AWK =
      """
      BEGIN { FS = "," }
      NR == 1 { next }
      $2 != "packet" { exit 2 }
      $1 in last {
        step = ($3 - last[$1] + 65536) % 65536
        if ((step == 0 || step >= 32768) && !($1 in ended)) { ended[$1]; print NR }
      }
      { last[$1] = $3 + 0 }
      """;

  /** The same again, for lines of text. */
  static final String TEXT_AWK =
      """
      match($0, /from k[0-9]+: seq=[0-9]+/) {
        split(substr($0, RSTART + 5, RLENGTH - 5), part, ": seq=")
        key = part[1]
        if (key in last) {
          step = (part[2] - last[key] + 65536) % 65536
          if ((step == 0 || step >= 32768) && !(key in ended)) { ended[key]; print NR }
        }
        last[key] = part[2] + 0
      }
      """;

  /** How the log is written, and how each tool reads it. */
  enum Form {
    CSV("key,letter,value", "k", ",packet,", "", AWK, "--key", "key"),
    TEXT(
        "listening on port 5004",
        "10:15:42.117 INFO 64 bytes from k",
        ": seq=",
        " ttl=57",
        TEXT_AWK,
        "--match",
        "from (?<key>k\\d+): seq=(\\d+)");

    final String firstLine;
    final String beforeKey;
    final String beforeValue;
    final String afterValue;
    final String awk;
    final String option;
    final String argument;

    Form(
        String firstLine,
        String beforeKey,
        String beforeValue,
        String afterValue,
        String awk,
        String option,
        String argument) {
      this.firstLine = firstLine;
      this.beforeKey = beforeKey;
      this.beforeValue = beforeValue;
      this.afterValue = afterValue;
      this.awk = awk;
      this.option = option;
      this.argument = argument;
    }
  }

  private static final int VIOLATIONS = 5;

  private PacketLog() {}

  /**
   * Writes the log, and returns the lines of its violations, which come late and on distinct keys.
   */
  static List<Long> write(Path file, Form form, long rows) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    int[] last = new int[KEYS];
    List<Long> violations = new ArrayList<>();
    StringBuilder chunk = new StringBuilder(form.firstLine + "\n");
    try (Writer out = Files.newBufferedWriter(file)) {
      for (long row = 0; row < rows; row++) {
        int key = random.nextInt(KEYS);
        if (row > rows / 2 && key < VIOLATIONS && key == violations.size()) {
          violations.add(row + 2);
        } else {
          last[key] = (last[key] + 1 + random.nextInt(100)) & 0xFFFF;
        }
        chunk
            .append(form.beforeKey)
            .append(key)
            .append(form.beforeValue)
            .append(last[key])
            .append(form.afterValue)
            .append('\n');
        if (chunk.length() > 1 << 16) {
          out.append(chunk);
          chunk.setLength(0);
        }
      }
      out.append(chunk);
    }
    return violations;
  }
}
