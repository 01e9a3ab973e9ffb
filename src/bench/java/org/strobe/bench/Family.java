package org.strobe.bench;

import java.util.List;

/** Specs of growing size that ask the same checks, whose verdicts are known by construction. */
interface Family {
  String title();

  /** At least two, ascending. */
  List<Integer> sizes();

  /** The same text on every run, with an {@code expect} comment on each check. */
  String spec(int size);
}
