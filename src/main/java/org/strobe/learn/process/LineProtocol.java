package org.strobe.learn.process;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.strobe.budget.Budget;
import org.strobe.learn.ask.MisbehaviourException;
import org.strobe.learn.ask.Responder;
import org.strobe.log.LogException;
import org.strobe.source.Lexicon;
import org.strobe.source.Unicode;

/**
 * Asks a running program: a letter or an empty line goes out, and {@code 17}, {@code 17 more} or
 * {@code no} comes back.
 */
public final class LineProtocol implements Responder, AutoCloseable {
  private static final Pattern ANSWER =
      Pattern.compile("[\\s\\uFEFF]*(?:no|(-?[0-9]+)(\\s+more)?)\\s*");
  private static final String ANSWERS =
      "an answer is a number, a number and 'more', or 'no'; other output belongs on standard error";
  private static final int LONGEST_LINE = 200;

  /** While it waits, it looks this often whether the job must stop. */
  private static final Duration GLANCE = Duration.ofMillis(100);

  private final ChildProcess program;
  private final List<byte[]> lines;
  private final Duration patience;
  private final Budget budget;
  private final byte[] line = new byte[LONGEST_LINE];
  private byte[] block = {};
  private int at;

  /**
   * Starts the program.
   *
   * @param patience how long an answer may take
   * @throws MisbehaviourException if it cannot be started
   */
  public LineProtocol(
      List<String> command, List<String> alphabet, Duration patience, Budget budget) {
    this.patience = patience;
    this.budget = budget;
    lines =
        alphabet.stream().map(letter -> (letter + "\n").getBytes(StandardCharsets.UTF_8)).toList();
    try {
      program = new ChildProcess(command);
    } catch (IOException e) {
      String reason =
          String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage())
              .replaceFirst("^.*(error=\\d+, |error: \\d+ )", "");
      String help =
          command.get(0).matches("\\w+=.*")
              ? "to set a variable, start the command with env"
              : "a program in this folder needs ./ before its name, and a script needs its interpreter or the right to be run";
      throw MisbehaviourException.atLaunch(
          LogException.quote(command.get(0)) + " cannot be started: " + reason, help);
    }
  }

  /** Why these letters cannot be sent or told apart, if so. */
  public static Optional<String> flawIn(List<String> letters) {
    Set<String> seen = new HashSet<>();
    for (String letter : letters) {
      if (letter.isBlank()) {
        return Optional.of("a letter is empty, which would tell a program to start afresh");
      }
      if (letter.chars().anyMatch(Character::isISOControl)) {
        return Optional.of("the letter " + Lexicon.label(letter) + " holds a control character");
      }
      if (!seen.add(Unicode.normalize(letter))) {
        return Optional.of("the letter " + Lexicon.label(letter) + " stands twice");
      }
    }
    return Optional.empty();
  }

  @Override
  public void exchange(int[] letters, int from, int to, Listener listener) {
    ByteArrayOutputStream batch = new ByteArrayOutputStream();
    for (int index = from; index < to; index++) {
      batch.writeBytes(letters[index] == RESET ? new byte[] {'\n'} : lines.get(letters[index]));
    }
    program.write(batch.toByteArray());
    boolean isWanted = true;
    for (int index = from; index < to; index++) {
      String text = nextLine();
      Matcher answer = ANSWER.matcher(text);
      if (!answer.matches()) {
        throw new Silence("answered " + LogException.quote(text.strip()), ANSWERS, null);
      }
      if (index == to - 1 && at < block.length) {
        throw new Silence(
            "wrote more lines than it was given",
            "each line gets one answer; other output belongs on standard error",
            null);
      }
      if (isWanted && answer.group(1) == null) {
        isWanted = listener.take(Reply.REFUSED, 0);
      } else if (isWanted) {
        isWanted =
            listener.take(
                answer.group(2) == null ? Reply.MAY_END : Reply.MORE, number(answer.group(1)));
      }
    }
  }

  @Override
  public void close() {
    program.close();
  }

  private static long number(String digits) {
    try {
      return Long.parseLong(digits);
    } catch (NumberFormatException tooLong) {
      throw new Silence("answered " + LogException.quote(digits), VALUE_RANGE_HELP, null);
    }
  }

  private String nextLine() {
    int length = 0;
    while (length < line.length) {
      if (at == block.length) {
        block = nextBlock(length > 0);
        at = 0;
      }
      byte next = block[at++];
      if (next == '\n') {
        break;
      }
      line[length++] = next;
    }
    return new String(line, 0, length, StandardCharsets.UTF_8);
  }

  private byte[] nextBlock(boolean inALine) {
    try {
      for (long start = System.nanoTime();
          System.nanoTime() - start < patience.toNanos();
          budget.check()) {
        byte[] bytes = program.read(patience.compareTo(GLANCE) < 0 ? patience : GLANCE);
        if (bytes != null && bytes.length == 0) {
          OptionalInt code = program.exitCode();
          throw new Silence(
              code.isPresent() ? "ended with exit code " + code.getAsInt() : "closed its output",
              "it must answer every line until its input ends, also after a 'no'",
              null);
        }
        if (bytes != null) {
          return bytes;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      budget.check();
    }
    String seconds =
        BigDecimal.valueOf(patience.toMillis(), 3).stripTrailingZeros().toPlainString();
    throw new Silence(
        (inALine ? "did not end its answer's line within " : "did not answer within ")
            + seconds
            + " s",
        "it must flush its output after each line; --patience waits longer",
        null);
  }
}
