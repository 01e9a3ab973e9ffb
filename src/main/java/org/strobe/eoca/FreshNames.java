package org.strobe.eoca;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out names that differ from one another and from those already taken. */
public final class FreshNames {
  private final Set<String> taken;
  private final Map<String, Integer> lastSuffix = new HashMap<>();

  public FreshNames(Set<String> taken) {
    this.taken = new HashSet<>(taken);
  }

  /** The wanted name, or that with a number after it. */
  public String fresh(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      name = wanted + "_" + lastSuffix.merge(wanted, 1, Integer::sum);
    }
    return name;
  }
}
