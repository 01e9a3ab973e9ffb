package org.strobe.machine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.strobe.arith.Checked;
import org.strobe.budget.Budget;
import org.strobe.machine.DataWord.Event;
import org.strobe.machine.DataWord.Item;
import org.strobe.machine.DataWord.Repeat;
import org.strobe.strategy.WitnessStrategy;

/** Writes a word with as few items as a greedy search for repetitions finds. */
public final class WordFolding {

  private WordFolding() {}

  /**
   * The same events. Costs items × {@link WitnessStrategy#LONGEST_BODY} comparisons for each level.
   */
  public static DataWord fold(DataWord word, Budget budget) {
    if (word.length().compareTo(BigInteger.valueOf(WitnessStrategy.UNFOLDED_WORD)) <= 0) {
      return new DataWord(List.copyOf(word.unrolled()));
    }
    return new DataWord(fold(word.items(), budget));
  }

  private static List<Item> fold(List<Item> given, Budget budget) {
    List<Item> items = new ArrayList<>();
    for (Item item : given) {
      budget.tick();
      if (item instanceof Repeat repeat) {
        addRepeat(items, repeat.count(), repeat.step(), fold(repeat.body().items(), budget));
      } else {
        items.add(item);
      }
    }
    for (int before = Integer.MAX_VALUE; items.size() < before; ) {
      before = items.size();
      items = withNeighboursAbsorbed(items);
      for (int length = 1;
          length <= Math.min(WitnessStrategy.LONGEST_BODY, items.size() / 2);
          length++) {
        budget.check();
        items = withRunsFolded(items, length);
      }
    }
    return items;
  }

  private static void addRepeat(List<Item> items, long count, long step, List<Item> body) {
    if (count == 1) {
      items.addAll(body);
    } else if (body.size() == 1
        && body.get(0) instanceof Repeat inner
        && Checked.cappedProduct(count, inner.count()) != Checked.UNBOUNDED
        && step % inner.count() == 0
        && step / inner.count() == inner.step()) {
      items.add(new Repeat(count * inner.count(), inner.step(), inner.body()));
    } else if (count > 0 && !body.isEmpty()) {
      items.add(new Repeat(count, step, new DataWord(body)));
    }
  }

  /** Folds three or more copies in a row of {@code length} items, or two of a longer body. */
  private static List<Item> withRunsFolded(List<Item> items, int length) {
    List<Item> folded = new ArrayList<>();
    int at = 0;
    while (at + 2 * length <= items.size()) {
      long step = firstValue(items.get(at + length)) - firstValue(items.get(at));
      int end = at + length;
      while (end < items.size() && isCopy(items.get(end - length), step, items.get(end))) {
        end++;
      }
      int copies = (end - at) / length;
      if (copies >= (length > 2 || items.get(at) instanceof Repeat ? 2 : 3)) {
        addRepeat(folded, copies, step, items.subList(at, at + length));
        at += copies * length;
      } else {
        folded.add(items.get(at++));
      }
    }
    folded.addAll(items.subList(at, items.size()));
    return folded;
  }

  /** Lets each repeat take in the further copies around it, turning its body where that helps. */
  private static List<Item> withNeighboursAbsorbed(List<Item> items) {
    List<Item> result = new ArrayList<>();
    for (int at = 0; at < items.size(); at++) {
      if (!(items.get(at) instanceof Repeat repeat)) {
        result.add(items.get(at));
        continue;
      }
      List<Item> body = repeat.body().items();
      int before = 0;
      while (before < result.size()
          && continues(repeat, -1L - before, 0, result.get(result.size() - 1 - before))) {
        before++;
      }
      int after = 0;
      while (at + 1 + after < items.size()
          && continues(repeat, after, repeat.count(), items.get(at + 1 + after))) {
        after++;
      }
      int gained = (before + after) / body.size();
      if (gained == 0 || repeat.count() > Long.MAX_VALUE - gained) {
        joinOrAdd(result, repeat);
        continue;
      }
      before = Math.min(before, gained * body.size());
      List<Item> turned = new ArrayList<>();
      for (int index = -before; index < body.size() - before; index++) {
        long offset = Math.floorDiv(index, body.size()) * repeat.step();
        turned.add(moved(body.get(Math.floorMod(index, body.size())), offset));
      }
      result.subList(result.size() - before, result.size()).clear();
      joinOrAdd(result, new Repeat(repeat.count() + gained, repeat.step(), new DataWord(turned)));
      at += gained * body.size() - before;
    }
    return result;
  }

  /** Whether the item is the one at {@code index} of the repeat, counted from copy {@code copy}. */
  private static boolean continues(Repeat repeat, long index, long copy, Item item) {
    List<Item> body = repeat.body().items();
    long offset = (copy + Math.floorDiv(index, body.size())) * repeat.step();
    return isCopy(body.get(Math.floorMod(index, body.size())), offset, item);
  }

  private static void joinOrAdd(List<Item> items, Repeat next) {
    if (!items.isEmpty()
        && items.get(items.size() - 1) instanceof Repeat last
        && last.count() <= Long.MAX_VALUE - next.count()
        && isCopy(
            new Repeat(next.count(), last.step(), last.body()), last.count() * last.step(), next)) {
      items.set(
          items.size() - 1, new Repeat(last.count() + next.count(), last.step(), last.body()));
    } else {
      items.add(next);
    }
  }

  private static boolean isCopy(Item item, long offset, Item other) {
    if (item instanceof Event event) {
      return other instanceof Event copy
          && copy.value() - event.value() == offset
          && copy.letter().equals(event.letter());
    }
    Repeat repeat = (Repeat) item;
    List<Item> body = repeat.body().items();
    return other instanceof Repeat copy
        && copy.count() == repeat.count()
        && copy.step() == repeat.step()
        && copy.body().items().size() == body.size()
        && IntStream.range(0, body.size())
            .allMatch(index -> isCopy(body.get(index), offset, copy.body().items().get(index)));
  }

  private static Item moved(Item item, long offset) {
    if (item instanceof Event event) {
      return new Event(event.letter(), event.value() + offset);
    }
    Repeat repeat = (Repeat) item;
    List<Item> body = repeat.body().items().stream().map(part -> moved(part, offset)).toList();
    return new Repeat(repeat.count(), repeat.step(), new DataWord(body));
  }

  private static long firstValue(Item item) {
    return item instanceof Repeat repeat
        ? firstValue(repeat.body().items().get(0))
        : ((Event) item).value();
  }
}
