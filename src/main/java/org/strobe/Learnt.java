package org.strobe;

/**
 * What a {@link Learner} found.
 *
 * @param name the name of the automaton
 * @param text a whole spec, which can stand alone or be added to another
 */
public record Learnt(String name, String text) {
  /** {@return the automaton, for a spec of its own with the default options} */
  public Language language() {
    return Spec.parse(text).language(name);
  }
}
