package org.strobe;

/**
 * A system that can be learnt by trying letters on it. The same letters after a reset must always
 * give the same answers. It is called on a thread of the library's, one call at a time, and each
 * call must return.
 *
 * @see Learner#learn(Subject, List)
 */
public interface Subject {
  /**
   * What a system says to a letter.
   *
   * @param refused whether it does not take the letter; then nothing else counts
   * @param value its value after the letter
   * @param mayEnd whether a trace may end here
   */
  record Response(boolean refused, long value, boolean mayEnd) {
    /** The letter is not taken. The next call is a reset. */
    public static final Response NO = new Response(true, 0, false);

    /**
     * A letter was taken, and the trace may end here.
     *
     * @param value the value after it
     * @return the response
     */
    public static Response of(long value) {
      return new Response(false, value, true);
    }

    /**
     * A letter was taken, but the trace may not end here.
     *
     * @param value the value after it
     * @return the response
     */
    public static Response more(long value) {
      return new Response(false, value, false);
    }
  }

  /** Starts afresh, with the value 0. */
  void reset();

  /**
   * Tries a letter.
   *
   * @param letter one of those that the learner was given
   * @return what became of it
   */
  Response step(String letter);

  /** {@return whether a trace may end before its first letter; by default it may} */
  default boolean mayEndAtStart() {
    return true;
  }
}
