package org.strobe.bdd;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.strobe.budget.Meter;

/** Lists the leaves of diagrams, for the letters that have 0s on some tracks. */
public final class LeafSearch {
  private final Bdd diagram;
  private final IntPredicate zeroed;
  private final Meter meter;

  /** For each node and each leaf, the last search that met it. */
  private final Ints nodesMet = new Ints();

  private final Ints leavesMet = new Ints();
  private final Ints ones = new Ints();
  private int searches;

  public LeafSearch(Bdd diagram, IntPredicate zeroed, Meter meter) {
    this.diagram = diagram;
    this.zeroed = zeroed;
    this.meter = meter;
  }

  /** Visits each leaf's value once. Costs the nodes below the reference. */
  public void forEach(int reference, IntConsumer visitor) {
    searches++;
    visit(reference, visitor);
  }

  /**
   * The same for the leaves that the last {@link #forEach} and the calls since have not visited.
   */
  public void forEachNew(int reference, IntConsumer visitor) {
    visit(reference, visitor);
  }

  /** During a visit, the tracks with a 1 in a letter that leads to the leaf. */
  public int[] letter() {
    return ones.toArray();
  }

  private void visit(int reference, IntConsumer visitor) {
    Ints met = reference < 0 ? leavesMet : nodesMet;
    int index = reference < 0 ? ~reference : reference;
    if (met.find(index) == searches) {
      return;
    }
    met.put(index, searches);
    meter.step();
    if (reference < 0) {
      visitor.accept(index);
      return;
    }
    visit(diagram.low(reference), visitor);
    if (!zeroed.test(diagram.track(reference))) {
      ones.add(diagram.track(reference));
      visit(diagram.high(reference), visitor);
      ones.removeLast();
    }
  }
}
