package org.strobe.sample;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.graph.Domain;
import org.strobe.graph.Edge;
import org.strobe.graph.ExplicitGraph;
import org.strobe.machine.DataWord;
import org.strobe.machine.Expression;
import org.strobe.machine.WordFolding;
import org.strobe.mso.GuardCache;
import org.strobe.product.BooleanOperations;
import org.strobe.reach.Emptiness;
import org.strobe.reach.ValueAnalysis;
import org.strobe.replay.Replay;
import org.strobe.silent.Purpose;
import org.strobe.strategy.AdviceStrategy;
import org.strobe.strategy.Engine;

/**
 * Lists words of a language: a shortest one, then random walks of growing length that are steered
 * so that they must end in acceptance. Values are mostly near 0 or at the edge of what is allowed.
 */
public final class Sampler {

  private final ExplicitGraph graph;
  private final Domain domain;
  private final int count;
  private final Random random;
  private final Budget budget;
  private final Set<DataWord> words = new LinkedHashSet<>();

  /** For each k and each state, the values from which exactly k letters lead to acceptance. */
  private final List<List<PeriodicSet>> endsAfter = new ArrayList<>();

  /** Whether some of those sets hold too much, so that a walk may get stuck. */
  private boolean approximate;

  private Sampler(ExplicitGraph graph, int count, long seed, Budget budget) {
    this.graph = graph;
    this.domain = graph.domain();
    this.count = count;
    this.random = new Random(seed);
    this.budget = budget;
    endsAfter.add(graph.acceptance());
  }

  /** Up to {@code count} different words, by rising length, each replayed. The seed fixes them. */
  public static List<DataWord> sample(
      Expression language, int count, long seed, GuardCache guardCache, Budget budget) {
    ExplicitGraph graph =
        BooleanOperations.apply(language, Purpose.WRITING, guardCache, budget).graph();
    Sampler sampler = new Sampler(graph, count, seed, budget);
    anyWord(graph, budget).ifPresent(first -> attempt(() -> sampler.collectFrom(first.word())));
    List<DataWord> words =
        sampler.words.stream().limit(count).sorted(Comparator.comparing(DataWord::length)).toList();
    for (DataWord word : words) {
      if (!new Replay(word, guardCache, budget).accepts(language)) {
        throw new IllegalStateException("a sample fails its replay on the original automata");
      }
    }
    return words;
  }

  private static Optional<Emptiness.Found> anyWord(ExplicitGraph graph, Budget budget) {
    return Emptiness.decide(graph, Engine.AUTO.searches(), budget).orRaise();
  }

  private void collectFrom(DataWord shortest) {
    words.add(shortest);
    if (shortest.length().compareTo(BigInteger.valueOf(AdviceStrategy.SAMPLE_LENGTH)) < 0) {
      int least = shortest.length().intValueExact();
      int quota = Math.max(2, count / AdviceStrategy.SAMPLE_LENGTHS);
      List<Integer> lengths = new ArrayList<>();
      for (int length = least;
          wantsMore() && length < least + AdviceStrategy.SAMPLE_LENGTH;
          length++) {
        List<Integer> starts = startsFor(length);
        if (!starts.isEmpty()) {
          lengths.add(length);
          addWalks(starts, length, words.size() + quota - (length == least ? 1 : 0));
        }
        if (endsAfter(length).stream().allMatch(PeriodicSet::isEmpty)) {
          break;
        }
      }
      lengths.forEach(length -> addWalks(startsFor(length), length, count));
      for (int length : approximate ? List.<Integer>of() : lengths) {
        attempt(() -> addInOrder(startsFor(length), domain.start(), length, new ArrayList<>()));
      }
    }
    attempt(this::addDeepWords);
  }

  /** Words whose values are out of range, or too irregular to steer to, are left out. */
  private static void attempt(Runnable addWords) {
    Outcome.obstacleTo(addWords);
  }

  private boolean wantsMore() {
    return words.size() < count;
  }

  private List<Integer> startsFor(int length) {
    return graph.initial().stream()
        .filter(s -> endsAfter(length).get(s).contains(domain.start()))
        .toList();
  }

  private void addWalks(List<Integer> starts, int length, int goal) {
    for (long tries = (long) AdviceStrategy.TRIES_A_SAMPLE * (goal - words.size());
        tries > 0;
        tries--) {
      if (wantsMore() && words.size() < goal) {
        attempt(() -> walk(any(starts), domain.start(), length).ifPresent(this::add));
      }
    }
  }

  /** Fills up with the words that chance missed, so that a small language is listed whole. */
  private void addInOrder(
      List<Integer> states, long value, int length, List<DataWord.Item> prefix) {
    if (length == 0) {
      add(prefix);
      return;
    }
    Map<String, Map<Integer, PeriodicSet>> options = new LinkedHashMap<>();
    for (int state : wantsMore() ? states : List.<Integer>of()) {
      for (Edge edge : graph.edges(state)) {
        options
            .computeIfAbsent(edge.letter(), unused -> new LinkedHashMap<>())
            .merge(edge.target(), choices(edge, value, length - 1), PeriodicSet::union);
      }
    }
    options.forEach(
        (letter, byTarget) -> {
          PeriodicSet values = PeriodicSet.unionOf(List.copyOf(byTarget.values()));
          for (long next = values.min(); next >= 0 && wantsMore(); next = values.next(next + 1)) {
            long read = next;
            List<Integer> targets =
                byTarget.entrySet().stream()
                    .filter(each -> each.getValue().contains(read))
                    .map(Map.Entry::getKey)
                    .toList();
            prefix.add(new DataWord.Event(letter, next + domain.lowest()));
            addInOrder(targets, domain.isTransient(letter) ? value : next, length - 1, prefix);
            prefix.remove(prefix.size() - 1);
          }
        });
  }

  /** Words too long to spell out: a folded way to some configuration, then a short walk. */
  private void addDeepWords() {
    Optional<List<PeriodicSet>> reached =
        wantsMore()
            ? ValueAnalysis.reachable(graph, AdviceStrategy.STEPS_FOR_LONG_SAMPLES, budget).value()
            : Optional.empty();
    for (int tries = 0;
        reached.isPresent() && wantsMore() && tries < AdviceStrategy.TRIES_A_SAMPLE * 8;
        tries++) {
      int length = tries % AdviceStrategy.TRIES_A_SAMPLE;
      List<PeriodicSet> usable =
          IntStream.range(0, graph.size())
              .mapToObj(state -> reached.get().get(state).intersect(endsAfter(length).get(state)))
              .toList();
      List<Integer> states =
          IntStream.range(0, graph.size()).filter(s -> !usable.get(s).isEmpty()).boxed().toList();
      if (!states.isEmpty() && !approximate) {
        int state = any(states);
        long value = anyOf(usable.get(state));
        List<PeriodicSet> goal =
            new ArrayList<>(Collections.nCopies(graph.size(), PeriodicSet.NONE));
        goal.set(state, PeriodicSet.of(value));
        ExplicitGraph toGoal = graph.acceptingInstead(goal);
        List<DataWord.Item> items =
            new ArrayList<>(anyWord(toGoal, budget).orElseThrow().word().items());
        items.addAll(walk(state, value, length).orElseThrow());
        DataWord word = WordFolding.fold(new DataWord(items), budget);
        if (words.stream().noneMatch(other -> other.length().equals(word.length()))) {
          words.add(word);
        }
      }
    }
  }

  private void add(List<DataWord.Item> items) {
    budget.addState(words.size());
    words.add(WordFolding.fold(new DataWord(items), budget));
  }

  private Optional<List<DataWord.Item>> walk(int start, long startValue, int length) {
    List<DataWord.Item> events = new ArrayList<>();
    int state = start;
    long value = startValue;
    for (int left = length - 1; left >= 0 && events.size() == length - 1 - left; left--) {
      List<Edge> edges = new ArrayList<>(graph.edges(state));
      Collections.shuffle(edges, random);
      for (Edge edge : edges) {
        PeriodicSet values = choices(edge, value, left);
        if (!values.isEmpty()) {
          long next = anyOf(values);
          value = domain.isTransient(edge.letter()) ? value : next;
          state = edge.target();
          events.add(new DataWord.Event(edge.letter(), next + domain.lowest()));
          break;
        }
      }
    }
    return events.size() == length ? Optional.of(events) : Optional.empty();
  }

  private PeriodicSet choices(Edge edge, long value, int left) {
    budget.tick();
    PeriodicSet goal = endsAfter(left).get(edge.target());
    if (domain.isTransient(edge.letter())) {
      goal = goal.contains(value) ? PeriodicSet.ALL : PeriodicSet.NONE;
    }
    return edge.pairs().image(PeriodicSet.of(value)).intersect(goal);
  }

  private List<PeriodicSet> endsAfter(int length) {
    while (endsAfter.size() <= length) {
      List<PeriodicSet> later = endsAfter.get(endsAfter.size() - 1);
      List<PeriodicSet> layer = new ArrayList<>();
      for (List<Edge> edges : graph.outgoing()) {
        budget.addState((long) endsAfter.size() * graph.size());
        layer.add(
            Outcome.of(
                    () ->
                        PeriodicSet.unionOf(
                            edges.stream().map(edge -> sourcesOf(edge, later)).toList()))
                .orElseGet(
                    irregular -> {
                      approximate = true;
                      return PeriodicSet.ALL;
                    }));
      }
      endsAfter.add(layer);
    }
    return endsAfter.get(length);
  }

  private PeriodicSet sourcesOf(Edge edge, List<PeriodicSet> later) {
    budget.tick();
    PeriodicSet goal = later.get(edge.target());
    return domain.isTransient(edge.letter())
        ? edge.pairs().preimage(PeriodicSet.ALL).intersect(goal)
        : edge.pairs().preimage(goal);
  }

  private int any(List<Integer> states) {
    return states.get(random.nextInt(states.size()));
  }

  private long anyOf(PeriodicSet values) {
    int kind = random.nextInt(4);
    if (kind == 0 && values.isFinite()) {
      return values.max();
    }
    if (kind == 1 && values.min() < domain.start()) {
      return values.previous(Math.max(values.min(), domain.start() - 1 - random.nextInt(20)));
    }
    long value = values.nearest(domain.start());
    for (int skips = random.nextInt(kind == 1 ? 20 : 4);
        skips > 0 && value < values.max();
        skips--) {
      value = values.next(value + 1);
    }
    return value;
  }
}
