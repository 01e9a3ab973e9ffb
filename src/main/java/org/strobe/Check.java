package org.strobe;

import org.strobe.spec.resolve.Query;

/** One question of a spec, ready to run. */
public final class Check {
  private final Spec spec;
  private final Query query;

  Check(Spec spec, Query query) {
    this.spec = spec;
    this.query = query;
  }

  /** {@return the question on one line, without the word <code>check</code>} */
  public String text() {
    return query.text();
  }

  /** {@return the path that the spec was loaded from, or a name in angle brackets for a string} */
  public String file() {
    return query.span().source().name();
  }

  /** {@return the line on which the check starts, from 1} */
  public int line() {
    return query.span().line();
  }

  /** {@return the answer, which is worked out anew on each call} */
  public Verdict run() {
    return spec.decide(query);
  }

  /** {@return the same as {@link #text}} */
  @Override
  public String toString() {
    return text();
  }
}
