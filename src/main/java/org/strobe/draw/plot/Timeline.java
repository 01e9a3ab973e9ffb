package org.strobe.draw.plot;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.strobe.machine.DataWord;

/** Picks the few events of a word that a plot shows, without unrolling the word. */
final class Timeline {
  private static final BigInteger SHOWN_WHOLE = BigInteger.valueOf(12);
  private static final int MOST_EVENTS = 24;

  /** A column of the plot. */
  sealed interface Stop {}

  /** The event at an index from 0. */
  record Shown(BigInteger index, DataWord.Event event) implements Stop {}

  /** Events that are left out, and the innermost repeat that holds them all. */
  record Folded(BigInteger events, Optional<DataWord.Repeat> repeat) implements Stop {}

  private final NavigableSet<BigInteger> chosen = new TreeSet<>();

  private Timeline() {}

  /** Both ends, the first and last round of each repeat, and the marked events with neighbours. */
  static List<Stop> of(DataWord word, Collection<BigInteger> marked) {
    Timeline timeline = new Timeline();
    BigInteger length = word.length();
    timeline.choose(word, BigInteger.ZERO);
    int reach = length.compareTo(SHOWN_WHOLE) <= 0 ? SHOWN_WHOLE.intValue() : 1;
    timeline.chooseAround(length, reach);
    marked.forEach(index -> timeline.chooseAround(index, 1));
    List<Stop> stops = new ArrayList<>();
    BigInteger next = BigInteger.ZERO;
    for (BigInteger index : timeline.chosen.subSet(BigInteger.ZERO, length)) {
      BigInteger hidden = index.subtract(next);
      if (hidden.equals(BigInteger.ONE)) {
        stops.add(new Shown(next, eventAt(word, next)));
      } else if (hidden.signum() > 0) {
        stops.add(new Folded(hidden, repeatAround(word, next, hidden)));
      }
      stops.add(new Shown(index, eventAt(word, index)));
      next = index.add(BigInteger.ONE);
    }
    return stops;
  }

  private void choose(DataWord word, BigInteger start) {
    BigInteger at = start;
    for (DataWord.Item item : word.items()) {
      if (chosen.size() >= MOST_EVENTS) {
        return;
      }
      BigInteger end = at.add(length(item));
      if (!(item instanceof DataWord.Repeat repeat)) {
        chosen.add(at);
      } else if (!end.equals(at)) {
        choose(repeat.body(), at);
        if (repeat.count() > 1) {
          choose(repeat.body(), end.subtract(repeat.body().length()));
        }
      }
      at = end;
    }
  }

  private void chooseAround(BigInteger index, int reach) {
    for (int distance = -reach; distance <= reach; distance++) {
      chosen.add(index.add(BigInteger.valueOf(distance)));
    }
  }

  /** An item of a word, and an index into the events that it stands for. */
  private record Place(DataWord.Item item, BigInteger index) {}

  private static Place find(DataWord word, BigInteger index) {
    BigInteger rest = index;
    for (DataWord.Item item : word.items()) {
      BigInteger length = length(item);
      if (rest.compareTo(length) < 0) {
        return new Place(item, rest);
      }
      rest = rest.subtract(length);
    }
    throw new IndexOutOfBoundsException(index.toString());
  }

  private static DataWord.Event eventAt(DataWord word, BigInteger index) {
    Place place = find(word, index);
    if (!(place.item() instanceof DataWord.Repeat repeat)) {
      return (DataWord.Event) place.item();
    }
    BigInteger[] roundAndRest = place.index().divideAndRemainder(repeat.body().length());
    DataWord.Event first = eventAt(repeat.body(), roundAndRest[1]);
    long moved = Math.multiplyExact(roundAndRest[0].longValueExact(), repeat.step());
    return new DataWord.Event(first.letter(), Math.addExact(first.value(), moved));
  }

  private static Optional<DataWord.Repeat> repeatAround(
      DataWord word, BigInteger first, BigInteger count) {
    Place place = find(word, first);
    if (!(place.item() instanceof DataWord.Repeat repeat)
        || place.index().add(count).compareTo(length(repeat)) > 0) {
      return Optional.empty();
    }
    BigInteger round = repeat.body().length();
    BigInteger inRound = place.index().mod(round);
    return inRound.add(count).compareTo(round) > 0
        ? Optional.of(repeat)
        : repeatAround(repeat.body(), inRound, count).or(() -> Optional.of(repeat));
  }

  private static BigInteger length(DataWord.Item item) {
    return new DataWord(List.of(item)).length();
  }
}
