package org.strobe.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers values from 0 in the order in which they are first met. */
public final class Numbering<T> {
  private final Map<T, Integer> numbers = new HashMap<>();
  private final List<T> values = new ArrayList<>();

  public int of(T value) {
    Integer known = numbers.get(value);
    if (known != null) {
      return known;
    }
    numbers.put(value, values.size());
    values.add(value);
    return values.size() - 1;
  }

  public T get(int number) {
    return values.get(number);
  }

  public int size() {
    return values.size();
  }

  /** A view that grows with the numbering. */
  public List<T> values() {
    return Collections.unmodifiableList(values);
  }
}
