package org.strobe.learn.hypothesis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.strobe.learn.Effect;
import org.strobe.learn.Guard;
import org.strobe.learn.Sketch;
import org.strobe.learn.hypothesis.Piecewise.Branch;
import org.strobe.learn.hypothesis.Piecewise.Stretch;

/** Puts a hypothesis's rules into words. */
public final class Sketching {
  private Sketching() {}

  public static Sketch of(Hypothesis hypothesis) {
    List<Sketch.Arrow> arrows = new ArrayList<>();
    for (int state = 0; state < hypothesis.states(); state++) {
      for (int letter = 0; letter < hypothesis.letters(); letter++) {
        List<Stretch> stretches = hypothesis.rule(state, letter).stretches();
        for (int index = 0; index < stretches.size(); index++) {
          for (int phase = 0; phase < stretches.get(index).phases().size(); phase++) {
            Branch branch = stretches.get(index).phases().get(phase).branch();
            if (!branch.refuses()) {
              Guard guard = guard(stretches, index, phase, hypothesis.lowest());
              // The text must mean the same in a spec whose values go lower.
              if (!hypothesis.isFinished() && !(branch.effect() instanceof Effect.Constant)) {
                guard.within("x'", OptionalLong.of(hypothesis.lowest()), OptionalLong.empty());
              }
              arrows.add(
                  new Sketch.Arrow(
                      state,
                      branch.target(),
                      hypothesis.alphabet().get(letter),
                      guard.text(),
                      0,
                      ""));
            }
          }
        }
      }
    }
    Set<Integer> finals =
        IntStream.range(0, hypothesis.states())
            .filter(hypothesis::isFinal)
            .boxed()
            .collect(Collectors.toSet());
    return new Sketch(List.of(), hypothesis.lowest(), finals, arrows);
  }

  private static Guard guard(List<Stretch> stretches, int index, int phase, long lowest) {
    Stretch stretch = stretches.get(index);
    Effect effect = stretch.phases().get(phase).branch().effect();
    OptionalLong most =
        index + 1 < stretches.size()
            ? OptionalLong.of(stretches.get(index + 1).start() - 1)
            : OptionalLong.empty();

    OptionalLong least = index == 0 ? OptionalLong.empty() : OptionalLong.of(stretch.start());
    Guard guard =
        new Guard()
            .and(effect.guard())
            .within("x", most.equals(OptionalLong.of(lowest)) ? most : least, most);
    if (stretch.period() > 1) {
      long start = stretch.phases().get(phase).start();
      long end =
          phase + 1 < stretch.phases().size()
              ? stretch.phases().get(phase + 1).start() - 1
              : stretch.period() - 1;
      guard.within(
          Guard.remainder("x", stretch.period()),
          start > 0 || end == 0 ? OptionalLong.of(start) : OptionalLong.empty(),
          end < stretch.period() - 1 || start == end ? OptionalLong.of(end) : OptionalLong.empty());
    }
    return guard;
  }
}
