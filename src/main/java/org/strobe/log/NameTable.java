package org.strobe.log;

import java.util.Arrays;
import java.util.List;
import org.strobe.source.Unicode;

/**
 * Numbers names in the order in which they come, and finds a field's text among them without making
 * a string. Accents count alike, composed or not.
 */
public final class NameTable {
  private static final int EXACT_LENGTH = 7;
  private static final char FIRST_COMBINING_MARK = '\u0300';

  private char[][] names = new char[4][];
  private long[] hashes = new long[names.length];
  private int size;

  /** Open addressing, at most a quarter full. A slot holds a name's number plus 1, or else 0. */
  private int[] slots = new int[4 * names.length];

  private int longest;

  public static NameTable of(List<String> distinct) {
    NameTable names = new NameTable();
    distinct.forEach(name -> names.append(Unicode.composed(name).toCharArray()));
    return names;
  }

  /** The number of the field's text, or -1. */
  public int find(Field field) {
    int number = slots[slotOf(field.chars(), field.start(), field.length())] - 1;
    if (number >= 0 || !mayCompose(field)) {
      return number;
    }
    return slots[slotOf(Unicode.composed(field.text()).toCharArray())] - 1;
  }

  /** The number of the field's text, which is a new one if the text is. */
  public int intern(Field field) {
    int number = find(field);
    return number >= 0 ? number : append(Unicode.composed(field.text()).toCharArray());
  }

  public String name(int number) {
    return new String(names[number]);
  }

  /** A bound on the length of any name with its accents apart and quotes around it. */
  public int longestSpelling() {
    return 4 * longest + 2;
  }

  private int append(char[] name) {
    if (size == names.length) {
      names = Arrays.copyOf(names, 2 * size);
      hashes = Arrays.copyOf(hashes, 2 * size);
      slots = new int[4 * names.length];
      for (int number = 0; number < size; number++) {
        slots[slotOf(names[number])] = number + 1;
      }
    }
    longest = Math.max(longest, name.length);
    names[size] = name;
    hashes[size] = hash(name, 0, name.length);
    slots[slotOf(name)] = size + 1;
    return size++;
  }

  private int slotOf(char[] name) {
    return slotOf(name, 0, name.length);
  }

  /** The slot that holds the name, or the free one where it belongs. */
  private int slotOf(char[] chars, int start, int length) {
    long hash = hash(chars, start, length);
    long mask = slots.length - 1L;
    int slot = (int) ((hash * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != 0
        && (hashes[slots[slot] - 1] != hash
            || (hash < 0 && !isSame(names[slots[slot] - 1], chars, start, length)))) {
      slot = (int) ((slot + 1) & mask);
    }
    return slot;
  }

  /**
   * A short name in Latin-1 is a numeral in base 257, and so shares its hash with no other. The
   * hash of any other name is negative.
   */
  private static long hash(char[] chars, int start, int length) {
    long hash = 0;
    int bits = 0;
    for (int at = start; at < start + length; at++) {
      hash = 257 * hash + chars[at] + 1;
      bits |= chars[at];
    }
    return length <= EXACT_LENGTH && bits <= 0xFF ? hash : hash | Long.MIN_VALUE;
  }

  /** Names are short, and on those a plain loop beats Arrays.equals. */
  private static boolean isSame(char[] name, char[] chars, int start, int length) {
    if (name.length != length) {
      return false;
    }
    int at = 0;
    while (at < length && name[at] == chars[start + at]) {
      at++;
    }
    return at == length;
  }

  private static boolean mayCompose(Field field) {
    for (int at = 0; at < field.length(); at++) {
      if (field.charAt(at) >= FIRST_COMBINING_MARK) {
        return true;
      }
    }
    return false;
  }
}
