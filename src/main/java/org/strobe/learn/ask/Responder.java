package org.strobe.learn.ask;

import org.jspecify.annotations.Nullable;

/** A system that can be asked. Letters are numbered by their place in its alphabet. */
public interface Responder {
  /** In place of a letter: start afresh. */
  int RESET = -1;

  String VALUE_RANGE_HELP = "values must lie between -2^61 and 2^61";

  /** What a system says to a letter, apart from its value. */
  enum Reply {
    MAY_END,
    MORE,
    REFUSED
  }

  /** Takes the answers to a batch, in order. */
  @FunctionalInterface
  interface Listener {
    /** Returns false if the rest of the batch is of no use. The value of a refusal is 0. */
    boolean take(Reply reply, long value);
  }

  /**
   * Gives the system {@code letters[from..to)}, and the listener its answers.
   *
   * @throws Silence if there is no proper answer to the next letter
   */
  void exchange(int[] letters, int from, int to, Listener listener);

  /**
   * The system hung, died or talked nonsense. The message says which, as the end of "the program
   * ...".
   */
  final class Silence extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String help;

    public Silence(String what, String help, @Nullable Throwable cause) {
      super(what, cause);
      this.help = help;
    }

    /** The way out, or empty. */
    public String help() {
      return help;
    }
  }
}
