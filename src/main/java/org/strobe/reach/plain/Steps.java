package org.strobe.reach.plain;

import java.util.ArrayList;
import java.util.List;
import org.strobe.arith.Block;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;
import org.strobe.arith.ValueWords;
import org.strobe.graph.Edge;
import org.strobe.passage.SearchedPairs;
import org.strobe.strategy.SearchStrategy;

/** Cuts a control state's edges into the steps of a flood. */
final class Steps {
  private Steps() {}

  static List<Flood.Step> of(Flood flood, int control) {
    List<Flood.Step> steps = new ArrayList<>();
    for (Edge edge : flood.graph.edges(control)) {
      flood.meter.spend(SearchStrategy.PLAIN_STEPS_A_TURN_STEP);
      if (edge.pairs() instanceof SearchedPairs searched) {
        steps.addAll(PassageSteps.of(flood, control, edge, searched));
      } else if (edge.pairs() instanceof PeriodicRelation relation) {
        relation.blocks().forEach(block -> addBlock(flood, control, edge, block, steps));
      } else {
        steps.add(new ByImage(flood, control, edge, Block.ALL));
      }
    }
    return steps;
  }

  private static void addBlock(
      Flood flood, int control, Edge edge, Block block, List<Flood.Step> steps) {
    if (addShifts(flood, control, edge, block, steps)) {
      return;
    }
    Block rest = block;
    // A wrap-around has a shift for each lap, but values seldom lie more than a lap too high.
    long near = Checked.cappedProduct(block.to().max(), 2);
    if (near < Checked.LAST_BORDER) {
      Block low = new Block(PeriodicSet.range(0, near), PeriodicSet.ALL, Shifts.range(-near, near));
      if (addShifts(flood, control, edge, block.intersect(low), steps)) {
        rest =
            block.intersect(new Block(PeriodicSet.atLeast(near + 1), PeriodicSet.ALL, Shifts.ALL));
      }
    }
    steps.add(
        new ByImage(
            flood,
            control,
            new Edge(edge.letter(), PeriodicRelation.of(rest), edge.target()),
            rest));
  }

  /** Adds a step for each of the block's shifts, unless they are too many. */
  private static boolean addShifts(
      Flood flood, int control, Edge edge, Block block, List<Flood.Step> steps) {
    List<Long> shifts = new ArrayList<>(block.shifts().up().first(SearchStrategy.PLAIN_SHIFTS + 1));
    block.shifts().down().first(SearchStrategy.PLAIN_SHIFTS + 1).forEach(size -> shifts.add(-size));
    if (shifts.size() > SearchStrategy.PLAIN_SHIFTS) {
      return false;
    }
    for (long shift : shifts) {
      PeriodicSet guard = block.domainAt(shift);
      if (!guard.isEmpty()) {
        steps.add(new ByShift(flood, control, edge, guard, shift));
      }
    }
    return true;
  }

  /** Adds a fixed amount: a mask and a shift. */
  private static final class ByShift implements Flood.Step {
    private final Flood flood;
    private final PeriodicSet guard;
    private final long shift;
    private final int target;
    private final Arrival arrival;
    private final boolean loopsInAWord;

    ByShift(Flood flood, int source, Edge edge, PeriodicSet guard, long shift) {
      this.flood = flood;
      this.guard = guard.intersect(PeriodicSet.atLeast(-shift));
      this.shift = shift;
      target = edge.target();
      arrival = new Arrival(source, edge.letter(), value -> value - shift);
      loopsInAWord = target == source && Math.abs(shift) < Long.SIZE && flood.mayRunAhead();
    }

    @Override
    public void take(long word, long bits) {
      long allowed = ValueWords.word(guard, word);
      long moving = bits & allowed;
      for (long fresh = loopsInAWord ? moving : 0; fresh != 0; moving |= fresh) {
        fresh = (shift > 0 ? fresh << shift : fresh >>> -shift) & allowed & ~moving;
      }
      long first = word + Math.floorDiv(shift, Long.SIZE);
      int within = Math.floorMod(shift, Long.SIZE);
      flood.add(target, first, moving << within, arrival);
      flood.add(target, first + 1, within == 0 ? 0 : moving >>> -within, arrival);
    }
  }

  /** Any other pairs, by arithmetic on sets. Recent images are not added again. */
  private static final class ByImage implements Flood.Step {
    private final Flood flood;
    private final int source;
    private final Edge edge;
    private final Block enclosing;
    private PeriodicSet added = PeriodicSet.NONE;
    private boolean exhausted;

    ByImage(Flood flood, int source, Edge edge, Block enclosing) {
      this.flood = flood;
      this.source = source;
      this.edge = edge;
      this.enclosing = enclosing;
    }

    @Override
    public void take(long word, long bits) {
      long moving = exhausted ? 0 : bits & ValueWords.word(enclosing.from(), word);
      if (moving == 0) {
        return;
      }
      PeriodicSet sources = ValueWords.set(word, moving);
      PeriodicSet image = edge.pairs().image(sources);
      flood.meter.spend(
          (long) SearchStrategy.PLAIN_STEPS_A_PIECE
              * (sources.size() + image.size() + added.size()));
      PeriodicSet fresh = image.minus(added);
      if (!fresh.isEmpty()) {
        added = added.size() > SearchStrategy.PLAIN_PIECES_REMEMBERED ? image : added.union(image);
        exhausted = added.equals(enclosing.to());
        flood.addAll(
            edge.target(),
            fresh,
            all -> -1L,
            new Arrival(source, edge.letter(), value -> before(value, word, moving)));
      }
    }

    private long before(long value, long word, long bits) {
      long rest = bits;
      while (!edge.pairs().contains(word * Long.SIZE + Long.numberOfTrailingZeros(rest), value)) {
        rest &= rest - 1;
      }
      return word * Long.SIZE + Long.numberOfTrailingZeros(rest);
    }

    @Override
    public void clear() {
      added = PeriodicSet.NONE;
      exhausted = false;
    }
  }
}
