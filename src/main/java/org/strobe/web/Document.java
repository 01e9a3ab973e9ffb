package org.strobe.web;

import org.strobe.spec.Specification;
import org.strobe.translate.Compilation;

/** A text that has been read, with what has been compiled of it so far. */
record Document(String text, Specification spec, Compilation compilation) {
  /** Reads no file: an {@code import} is an error. */
  static Document read(String text) {
    return new Document(text, Specification.parse("playground", text), new Compilation());
  }
}
