package org.strobe.spec.parse;

import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/**
 * Is shown how a file parses, token by token. It serves the tools that need more than the meaning.
 */
public interface TreeListener {
  /**
   * Takes a statement, a member of an automaton or a clause of a monitor. After a syntax error it
   * holds the tokens before that.
   */
  void tree(ParserRuleContext tree);

  /** Takes the brace that ends an automaton or a monitor. */
  void closed(Token brace);
}
