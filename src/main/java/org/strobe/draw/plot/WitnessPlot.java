package org.strobe.draw.plot;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strobe.decide.Decision;
import org.strobe.draw.svg.Box;
import org.strobe.draw.svg.Ink;
import org.strobe.draw.svg.NumberText;
import org.strobe.draw.svg.Point;
import org.strobe.draw.svg.Svg;
import org.strobe.draw.svg.Text;
import org.strobe.graph.Domain;
import org.strobe.machine.DataWord;
import org.strobe.machine.Question;
import org.strobe.machine.Semantics;
import org.strobe.replay.Rejection;
import org.strobe.source.Digits;
import org.strobe.spec.print.SpecText;

/** Draws a word as the counter's path over time, with the places where automata give up on it. */
public final class WitnessPlot {
  private static final int NAME_COLUMNS = 24;
  private static final double NARROWEST = 44;
  private static final double HEADROOM = 16;
  private static final double LETTER_ROW = 24;

  private final Svg svg = new Svg();
  private final List<Timeline.Stop> stops;
  private final List<Rejection> rejections;
  private final ValueScale scale;

  private final Domain domain;

  private WitnessPlot(DataWord word, List<Rejection> rejections, Domain domain) {
    this.domain = domain;
    this.rejections = rejections;
    this.stops = Timeline.of(word, this.rejections.stream().map(Rejection::read).toList());
    List<Long> values = new ArrayList<>();
    for (Timeline.Stop stop : stops) {
      if (stop instanceof Timeline.Shown shown) {
        values.add(shown.event().value());
      }
    }
    this.scale = ValueScale.of(values);
  }

  /** The plot of a check's witness, or else of the word with values that it asks about. */
  public static Optional<String> svg(
      String title, Question question, Decision decision, Domain domain) {
    return decision
        .witness()
        .map(Decision.Witness::word)
        .or(() -> givenWord(question))
        .map(word -> svg(title, word, decision.rejections(), domain));
  }

  static String svg(String title, DataWord word, List<Rejection> rejections, Domain domain) {
    WitnessPlot plot = new WitnessPlot(word, rejections, domain);
    plot.axes();
    plot.path();
    plot.captions();
    return plot.svg.document(title);
  }

  private static Optional<DataWord> givenWord(Question question) {
    if (question instanceof Question.Not not) {
      return givenWord(not.operand());
    }
    return question instanceof Question.Accepts accepts
            && accepts.semantics() == Semantics.OBSERVABILITY
        ? Optional.of(accepts.word())
        : Optional.empty();
  }

  /** The folded bands, and over them a rule for each value. */
  private void axes() {
    double right = NARROWEST;
    for (Timeline.Stop stop : stops) {
      if (stop instanceof Timeline.Folded) {
        double top = scale.top() + HEADROOM;
        svg.rectangle(new Box(right, -top, width(stop), top), 0, Ink.SHADE.fill());
      }
      right += width(stop);
    }
    for (long value : scale.heights().keySet()) {
      Point left = new Point(0, -scale.height(value));
      svg.line(left, left.plus(right, 0), (value == 0 ? Ink.MUTED : Ink.RULE).stroke(0.8));
      svg.rightAligned(left.plus(-8, 0), NumberText.of(value), Ink.MUTED);
    }
    svg.rightAligned(new Point(-8, LETTER_ROW + Text.LINE), "event", Ink.MUTED);
  }

  private void path() {
    Point previous = new Point(NARROWEST / 2, -scale.height(0));
    svg.circle(previous, 3, Ink.MUTED.fill());
    double left = NARROWEST;
    boolean skipped = false;
    List<Runnable> dots = new ArrayList<>();
    for (Timeline.Stop stop : stops) {
      double middle = left + width(stop) / 2;
      Ink ink = Ink.MUTED;
      if (stop instanceof Timeline.Shown shown) {
        Point point = new Point(middle, -scale.height(shown.event().value()));
        // The counter passes a transient event at its level, and a thin line leads off to the
        // event.
        Point counter = isTransient(shown) ? new Point(middle, previous.y()) : point;
        svg.line(previous, counter, skipped ? Ink.ACCENT.dashes(1.8) : Ink.ACCENT.stroke(1.8));
        if (isTransient(shown)) {
          svg.line(counter, point, Ink.MUTED.dashes(0.8));
        }
        dots.add(() -> dot(shown, point));
        previous = counter;
        ink = isStuck(shown) ? Ink.ALARM : Ink.ACCENT;
      }
      List<String> lines = lines(stop);
      for (int row = 0; row < lines.size(); row++) {
        svg.centred(
            new Point(middle, LETTER_ROW + row * Text.LINE),
            lines.get(row),
            row == 0 ? ink : Ink.MUTED);
      }
      skipped = stop instanceof Timeline.Folded;
      left += width(stop);
    }
    dots.forEach(Runnable::run);
    if (rejections.stream().anyMatch(rejection -> rejection.stuckAt().isEmpty())) {
      endMark(previous);
    }
  }

  private void dot(Timeline.Shown shown, Point point) {
    String tip = SpecText.event(shown.event(), Semantics.OBSERVABILITY);
    if (isStuck(shown)) {
      svg.group("event stuck", tip, () -> stuckMark(point));
    } else {
      svg.group(
          "event",
          tip,
          () ->
              svg.circle(
                  point, 4, isTransient(shown) ? Ink.ACCENT.stroke(1.8) : Ink.ACCENT.fill()));
    }
  }

  private void stuckMark(Point centre) {
    svg.circle(centre, 7.5, Ink.ALARM.fill());
    svg.line(centre.plus(-3, -3), centre.plus(3, 3), Ink.PAPER.stroke(1.8));
    svg.line(centre.plus(-3, 3), centre.plus(3, -3), Ink.PAPER.stroke(1.8));
  }

  private void endMark(Point centre) {
    svg.circle(centre, 7.5, Ink.ALARM.stroke(1.8));
  }

  private void captions() {
    Point at = new Point(svg.bounds().left(), svg.bounds().bottom() + Text.LINE);
    for (Rejection rejection : rejections) {
      String name = Text.shortened(rejection.automaton().name(), 2 * NAME_COLUMNS);
      if (rejection.stuckAt().isPresent()) {
        stuckMark(at.plus(8, 0));
        svg.text(
            at.plus(24, 0), name + " gets stuck at event " + ordinal(rejection.read()), Ink.PLAIN);
      } else {
        endMark(at.plus(8, 0));
        svg.text(at.plus(24, 0), name + " reads it all but cannot end there", Ink.PLAIN);
      }
      at = at.plus(0, Text.LINE + 3);
    }
    if (stops.isEmpty()) {
      svg.text(at, "the empty word", Ink.MUTED);
    } else if (!scale.isLinear()) {
      svg.text(at, "values are in order, but not to scale", Ink.MUTED);
    }
  }

  private boolean isTransient(Timeline.Shown shown) {
    return domain.isTransient(shown.event().letter());
  }

  private boolean isStuck(Timeline.Shown shown) {
    return rejections.stream().anyMatch(rejection -> rejection.read().equals(shown.index()));
  }

  private static double width(Timeline.Stop stop) {
    return Math.max(NARROWEST, lines(stop).stream().mapToDouble(Text::width).max().orElse(0) + 14);
  }

  /** What stands under a column. Only short ordinals do: the captions give those that matter. */
  private static List<String> lines(Timeline.Stop stop) {
    List<String> lines = new ArrayList<>();
    if (stop instanceof Timeline.Shown shown) {
      String letter = SpecText.event(shown.event(), Semantics.CLASSICAL);
      lines.add(Text.shortened(Text.visible(letter), NAME_COLUMNS));
      String ordinal = ordinal(shown.index());
      lines.add(ordinal.length() <= 7 ? ordinal : "…" + ordinal.substring(ordinal.length() - 3));
    } else if (stop instanceof Timeline.Folded folded) {
      lines.add("⋯");
      lines.add(Digits.grouped(folded.events()) + " more");
      folded
          .repeat()
          .ifPresent(
              repeat -> {
                lines.add("repeat " + repeat.count());
                lines.add(repeat.step() == 0 ? "" : "step " + repeat.step());
              });
    }
    return lines;
  }

  private static String ordinal(BigInteger index) {
    return Digits.grouped(index.add(BigInteger.ONE));
  }
}
