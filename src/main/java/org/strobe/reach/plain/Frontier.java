package org.strobe.reach.plain;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The configurations that were seen but not yet left, and the order in which they are. */
abstract class Frontier {
  /** Receives the values of one word. */
  interface Visitor {
    void visit(Page page, int offset, long bits);
  }

  abstract void add(Page page, int offset, long bits);

  /** Hands over the next word, if one waits. */
  abstract boolean next(Visitor visitor);

  /** First come, first served, so each configuration is reached by a shortest path. */
  static final class Layers extends Frontier {
    private record Waiting(Page page, int offset, long bits) {}

    private final Deque<Waiting> queue = new ArrayDeque<>();

    @Override
    void add(Page page, int offset, long bits) {
      queue.add(new Waiting(page, offset, bits));
    }

    @Override
    boolean next(Visitor visitor) {
      Waiting first = queue.poll();
      if (first != null) {
        visitor.visit(first.page(), first.offset(), first.bits());
      }
      return first != null;
    }
  }

  /**
   * Up and down through the values, so that a word has mostly filled before it is left. The ceiling
   * of the sweeps doubles only when nothing waits below it, so an endless climb starves nothing.
   */
  static final class Sweeps extends Frontier {
    private final PriorityQueue<Page> above =
        new PriorityQueue<>((one, other) -> Long.compare(one.number, other.number));
    private final PriorityQueue<Page> below =
        new PriorityQueue<>((one, other) -> Long.compare(other.number, one.number));
    private @Nullable Page current;
    private boolean rising = true;
    private long at;
    private long floor = -1;
    private long ceiling;

    @Override
    void add(Page page, int offset, long bits) {
      page.addWaiting(offset, bits);
      if (!page.queued) {
        page.queued = true;
        floor = floor < 0 ? page.number : floor;
        (page.number > at || (page.number == at && rising) ? above : below).add(page);
      }
    }

    @Override
    boolean next(Visitor visitor) {
      Page page = current;
      if (page == null || page.wordsWaiting == 0) {
        if (page != null) {
          page.queued = false;
        }
        page = nextPage();
        current = page;
        if (page == null) {
          return false;
        }
        at = page.number;
      }
      int offset =
          Integer.numberOfTrailingZeros(
              rising ? page.wordsWaiting : Integer.highestOneBit(page.wordsWaiting));
      visitor.visit(page, offset, page.takeWaiting(offset));
      return true;
    }

    private @Nullable Page nextPage() {
      Page lowest = above.peek();
      rising = below.isEmpty() || (rising && lowest != null && lowest.number <= ceiling);
      if (rising && lowest != null && lowest.number > ceiling) {
        ceiling = lowest.number + Math.abs(lowest.number - floor);
      }
      return (rising ? above : below).poll();
    }
  }
}
