package org.strobe.learn.ask;

import java.util.Arrays;

/** A word that is being built. */
public final class Letters {
  private int[] letters = new int[16];
  private int length;

  public static Letters of(int... letters) {
    return new Letters().add(letters);
  }

  public Letters add(int letter) {
    if (length == letters.length) {
      letters = Arrays.copyOf(letters, 2 * length);
    }
    letters[length++] = letter;
    return this;
  }

  public Letters add(int[] more) {
    for (int letter : more) {
      add(letter);
    }
    return this;
  }

  public int length() {
    return length;
  }

  public int[] toArray() {
    return Arrays.copyOf(letters, length);
  }
}
