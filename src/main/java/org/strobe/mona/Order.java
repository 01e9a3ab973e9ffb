package org.strobe.mona;

import org.antlr.v4.runtime.Token;

/** What an expression or a variable is: MONA's orders 0, 1 and 2. */
enum Order {
  FORMULA("a formula"),
  NUMBER("a number"),
  SET("a set");

  final String described;

  Order(String described) {
    this.described = described;
  }

  /** The order that the last digit of a keyword such as {@code var1} or {@code ex2} gives. */
  static Order of(Token keyword) {
    String text = keyword.getText();
    return text.endsWith("0") ? FORMULA : text.endsWith("1") ? NUMBER : SET;
  }
}
