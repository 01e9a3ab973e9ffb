package org.strobe.translate;

/** What a language can be translated to. */
public enum Form {
  /** A strong automaton with short quantifier-free formulas. */
  STRONG,
  /** A strong automaton whose formulas say reachability with set quantifiers. */
  MSO,
  /** An extended OCA that moves straight from value to value. */
  EOCA,
  /** A plain OCA: unit moves, threshold tests, no skip, no guard on a final state. */
  OCA,
  /** A plain OCA that is deterministic, complete, and accepts only encodings. */
  DOCA
}
