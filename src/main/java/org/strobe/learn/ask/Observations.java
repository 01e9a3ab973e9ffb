package org.strobe.learn.ask;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.strobe.learn.ask.Responder.Reply;
import org.strobe.strategy.ProgramLearningStrategy;
import org.strobe.strategy.SizeLimits;

/**
 * All that a system has answered, as a tree of words in flat arrays. A word is asked once; where it
 * is asked again as the start of a longer one, the answers are compared.
 */
public final class Observations {
  public static final int ROOT = 0;
  public static final int ABSENT = -1;

  private final Responder system;
  private final List<String> alphabet;
  private final LongConsumer onBatch;

  private int[] parents = new int[1];
  private int[] letters = new int[1];
  private int[] depths = new int[1];
  private int[] firstChildren = new int[1];
  private int[] siblings = new int[1];
  private long[] values = new long[1];
  private Reply[] replies = new Reply[1];
  private int size;

  /** Where the system is now, if it can go on from there. */
  private int current = ABSENT;

  private long lettersAsked;
  private long wordsAsked;
  private long leastValue;

  /**
   * Asks the empty word. {@code onBatch} is told how many letters were asked so far, and may throw.
   */
  public Observations(Responder system, List<String> alphabet, LongConsumer onBatch) {
    this.system = system;
    this.alphabet = alphabet;
    this.onBatch = onBatch;
    new Asking(ABSENT, new int[] {Responder.RESET}, 0).run();
  }

  /**
   * The node of the word after {@code node}, or of its first refused letter. Asks what is not
   * known.
   */
  public int ask(int node, int[] word) {
    int at = node;
    int known = 0;
    while (known < word.length && !isRefused(at) && child(at, word[known]) != ABSENT) {
      at = child(at, word[known++]);
    }
    if (known == word.length || isRefused(at)) {
      return at;
    }
    int start = current != ABSENT && ancestor(at, depth(current)) == current ? current : ABSENT;
    Letters lines = start == ABSENT ? Letters.of(Responder.RESET) : new Letters();
    lines.add(word(start == ABSENT ? ROOT : start, at));
    int replayed = lines.length();
    return new Asking(
            start, lines.add(Arrays.copyOfRange(word, known, word.length)).toArray(), replayed)
        .run();
  }

  /**
   * Asks the start of the latest word again. With few letters every word may just extend the last,
   * and nothing be asked twice.
   */
  public void repeatLatest() {
    int[] lines =
        Letters.of(Responder.RESET)
            .add(word(ROOT, ancestor(size - 1, ProgramLearningStrategy.ROUND_LETTERS)))
            .toArray();
    new Asking(ABSENT, lines, lines.length).run();
  }

  /** Whether {@link #ask} would ask nothing for this word from the start. */
  public boolean knows(int[] word) {
    int at = ROOT;
    for (int index = 0; index < word.length && at != ABSENT && !isRefused(at); index++) {
      at = child(at, word[index]);
    }
    return at != ABSENT;
  }

  public int child(int node, int letter) {
    int child = firstChildren[node];
    while (child != ABSENT && letters[child] != letter) {
      child = siblings[child];
    }
    return child;
  }

  public int firstChild(int node) {
    return firstChildren[node];
  }

  public int sibling(int node) {
    return siblings[node];
  }

  public int parent(int node) {
    return parents[node];
  }

  /** The node itself, if it is no deeper than that. */
  public int ancestor(int node, int depth) {
    int at = node;
    while (depths[at] > depth) {
      at = parents[at];
    }
    return at;
  }

  public int letter(int node) {
    return letters[node];
  }

  public int depth(int node) {
    return depths[node];
  }

  public long value(int node) {
    return values[node];
  }

  public boolean isRefused(int node) {
    return replies[node] == Reply.REFUSED;
  }

  public boolean mayEnd(int node) {
    return replies[node] == Reply.MAY_END;
  }

  /** The letters that lead from a node down to another. */
  public int[] word(int from, int to) {
    int[] word = new int[depths[to] - depths[from]];
    for (int at = to, index = word.length; index > 0; at = parents[at]) {
      word[--index] = letters[at];
    }
    return word;
  }

  /** Whether some continuation is known to be answered differently after two nodes of one value. */
  public boolean areApart(int one, int other) {
    Deque<int[]> pairs = new ArrayDeque<>(List.of(new int[] {one, other}));
    while (one != other && !pairs.isEmpty()) {
      int[] pair = pairs.pop();
      if (replies[pair[0]] != replies[pair[1]] || values[pair[0]] != values[pair[1]]) {
        return true;
      }
      for (int child = firstChildren[pair[0]]; child != ABSENT; child = siblings[child]) {
        int twin = child(pair[1], letters[child]);
        if (twin != ABSENT) {
          pairs.push(new int[] {child, twin});
        }
      }
    }
    return false;
  }

  int size() {
    return size;
  }

  public long lettersAsked() {
    return lettersAsked;
  }

  public long wordsAsked() {
    return wordsAsked;
  }

  public long leastValue() {
    return leastValue;
  }

  private int add(int parent, int letter, Reply reply, long value) {
    if (size == parents.length) {
      int capacity = size + size / 2 + 1;
      parents = Arrays.copyOf(parents, capacity);
      letters = Arrays.copyOf(letters, capacity);
      depths = Arrays.copyOf(depths, capacity);
      firstChildren = Arrays.copyOf(firstChildren, capacity);
      siblings = Arrays.copyOf(siblings, capacity);
      values = Arrays.copyOf(values, capacity);
      replies = Arrays.copyOf(replies, capacity);
    }
    parents[size] = parent;
    letters[size] = letter;
    values[size] = value;
    replies[size] = reply;
    firstChildren[size] = ABSENT;
    if (parent != ABSENT) {
      depths[size] = depths[parent] + 1;
      siblings[size] = firstChildren[parent];
      firstChildren[parent] = size;
    }
    leastValue = Math.min(leastValue, value);
    return size++;
  }

  /** One run of lines, sent in growing batches until a letter is refused. */
  private final class Asking implements Responder.Listener {
    private final int[] lines;
    private final int replayed;
    private int node;
    private int answered;

    Asking(int start, int[] lines, int replayed) {
      this.node = start;
      this.lines = lines;
      this.replayed = replayed;
    }

    int run() {
      current = ABSENT;
      long batch = (long) ProgramLearningStrategy.FIRST_BATCH + replayed;
      while (answered < lines.length && (node == ABSENT || !isRefused(node))) {
        batch = Math.min(batch, ProgramLearningStrategy.LARGEST_BATCH);
        int end = (int) Math.min(lines.length, answered + batch);
        lettersAsked += end - answered - (node == ABSENT ? 1 : 0);
        wordsAsked += node == ABSENT ? 1 : 0;
        try {
          system.exchange(lines, answered, end, this);
        } catch (Responder.Silence silence) {
          throw misbehaviour(
              String.valueOf(silence.getMessage()), silence.help(), silence.getCause());
        }
        onBatch.accept(lettersAsked);
        batch *= 2;
      }
      current = isRefused(node) ? ABSENT : node;
      return node;
    }

    @Override
    public boolean take(Reply reply, long value) {
      if (node == ABSENT && (reply == Reply.REFUSED || value != 0)) {
        throw misbehaviour(
            "answered " + text(reply, value),
            "the answer to an empty line is '0' or '0 more'",
            null);
      }
      if (value <= -SizeLimits.LEARNT_VALUES || value >= SizeLimits.LEARNT_VALUES) {
        throw misbehaviour("answered " + text(reply, value), Responder.VALUE_RANGE_HELP, null);
      }
      int known = node != ABSENT ? child(node, lines[answered]) : size == 0 ? ABSENT : ROOT;
      if (known != ABSENT && (replies[known] != reply || values[known] != value)) {
        throw misbehaviour(
            "answered one word in two ways, first "
                + text(replies[known], values[known])
                + " and now "
                + text(reply, value),
            "an empty line must reset all of its state, and no answer may depend on time or chance",
            null);
      }
      node = known != ABSENT ? known : add(node, lines[answered], reply, value);
      answered++;
      return reply != Reply.REFUSED;
    }

    private MisbehaviourException misbehaviour(
        String what, String help, @Nullable Throwable cause) {
      Letters word = node == ABSENT ? new Letters() : Letters.of(word(ROOT, node));
      if (node != ABSENT && !isRefused(node) && answered < lines.length) {
        word.add(lines[answered]);
      }
      return MisbehaviourException.at(
          IntStream.of(word.toArray()).mapToObj(alphabet::get).toList(), what, help, cause);
    }

    private static String text(Reply reply, long value) {
      return reply == Reply.REFUSED ? "'no'" : "'" + value + (reply == Reply.MORE ? " more'" : "'");
    }
  }
}
