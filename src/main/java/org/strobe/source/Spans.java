package org.strobe.source;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;

/** Many spans of one source, at eight bytes each. */
public final class Spans extends AbstractList<Span> {
  private final Source source;
  private int[] bounds = new int[8];
  private int size;

  public Spans(Source source) {
    this.source = source;
  }

  public void add(int start, int end) {
    if (2 * size == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * size] = start;
    bounds[2 * size + 1] = end;
    size++;
  }

  @Override
  public Span get(int index) {
    Objects.checkIndex(index, size);
    return new Span(source, bounds[2 * index], bounds[2 * index + 1]);
  }

  @Override
  public int size() {
    return size;
  }
}
