package org.strobe.log;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Numbers names in the order in which they come, and finds one from its characters without making a
 * string. Accents count alike, composed or not.
 */
final class Names {
  private static final char FIRST_COMBINING_MARK = '\u0300';

  private final List<char[]> names = new ArrayList<>();

  /** Open addressing, at most half full. A slot holds a name's number plus 1, or else 0. */
  private int[] slots = new int[16];

  private int longest;

  static Names of(List<String> distinct) {
    Names names = new Names();
    for (String name : distinct) {
      names.append(composed(name).toCharArray());
    }
    return names;
  }

  static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** The name's number, or -1. */
  int find(char[] chars, int length) {
    int number = slots[slotOf(chars, length)] - 1;
    if (number >= 0 || !mayCompose(chars, length)) {
      return number;
    }
    char[] composed = composed(new String(chars, 0, length)).toCharArray();
    return slots[slotOf(composed, composed.length)] - 1;
  }

  /** The name's number, which is a new one if the name is. */
  int intern(char[] chars, int length) {
    int number = find(chars, length);
    return number >= 0 ? number : append(composed(new String(chars, 0, length)).toCharArray());
  }

  String name(int number) {
    return new String(names.get(number));
  }

  /** A bound on the length of any name with its accents apart and quotes around it. */
  int longestSpelling() {
    return 4 * longest + 2;
  }

  private int append(char[] name) {
    names.add(name);
    longest = Math.max(longest, name.length);
    int first = names.size() - 1;
    if (2 * names.size() > slots.length) {
      slots = new int[2 * slots.length];
      first = 0;
    }
    for (int number = first; number < names.size(); number++) {
      slots[slotOf(names.get(number), names.get(number).length)] = number + 1;
    }
    return names.size() - 1;
  }

  /** The slot that holds the name, or the free one where it belongs. */
  private int slotOf(char[] chars, int length) {
    long hash = length;
    for (int at = 0; at < length; at++) {
      hash = (hash ^ chars[at]) * 0x9E3779B97F4A7C15L;
    }
    int mask = slots.length - 1;
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != 0 && !isSame(names.get(slots[slot] - 1), chars, length)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private static boolean isSame(char[] name, char[] chars, int length) {
    return Arrays.equals(name, 0, name.length, chars, 0, length);
  }

  private static boolean mayCompose(char[] chars, int length) {
    for (int at = 0; at < length; at++) {
      if (chars[at] >= FIRST_COMBINING_MARK) {
        return true;
      }
    }
    return false;
  }
}
