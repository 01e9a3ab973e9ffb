package org.strobe.formula;

import java.util.List;

/**
 * A named formula whose free variables are among its parameters. Compared by identity, so that
 * hashing a call does not walk the predicates below it.
 */
public final class Predicate {
  private final String name;
  private final List<String> parameters;
  private final Formula body;

  public Predicate(String name, List<String> parameters, Formula body) {
    this.name = name;
    this.parameters = List.copyOf(parameters);
    this.body = body;
  }

  public String name() {
    return name;
  }

  public List<String> parameters() {
    return parameters;
  }

  public Formula body() {
    return body;
  }

  @Override
  public String toString() {
    return name;
  }
}
