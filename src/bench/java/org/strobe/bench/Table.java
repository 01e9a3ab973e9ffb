package org.strobe.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A Markdown table, whose first column is set left and the others right. */
final class Table {
  private final List<String> lines = new ArrayList<>();

  Table(String... header) {
    this(List.of(header));
  }

  Table(List<String> header) {
    row(header);
    lines.add("|---|" + "--:|".repeat(header.size() - 1));
  }

  void row(String... cells) {
    row(List.of(cells));
  }

  void row(List<String> cells) {
    lines.add(
        cells.stream()
            .map(cell -> cell.replace("|", "\\|"))
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  String markdown() {
    return String.join("\n", lines);
  }
}
