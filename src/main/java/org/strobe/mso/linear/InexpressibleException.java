package org.strobe.mso.linear;

import org.strobe.formula.Formula;
import org.strobe.formula.Term;

/** A term or an atom has no meaning in the logic. */
public final class InexpressibleException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Object node;
  private final Flaw flaw;

  public InexpressibleException(Object node, Flaw flaw) {
    super(flaw.message("the formula"), null, false, false);
    this.node = node;
    this.flaw = flaw;
  }

  /** The very {@link Term} or {@link Formula} at fault. */
  public Object node() {
    return node;
  }

  public Flaw flaw() {
    return flaw;
  }
}
