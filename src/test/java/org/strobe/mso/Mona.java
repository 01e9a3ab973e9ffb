package org.strobe.mso;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.strobe.formula.Formula;
import org.strobe.formula.Parts;
import org.strobe.formula.Term;
import org.strobe.mso.linear.Constants;

/** Asks MONA about a sentence of {@link RandomFormulas} whose sets are all finite. */
public final class Mona {
  private static final String PREAMBLE =
      """
      ws1s;
      pred divides2(var1 n) = ex2 S: n in S & all1 i: i in S => i = 0 | ex1 j: j + 2 = i & j in S;
      pred divides3(var1 n) = ex2 S: n in S & all1 i: i in S => i = 0 | ex1 j: j + 3 = i & j in S;
      """;

  /** MONA has no negative terms, so both sides of a comparison are raised by this. */
  private static final int LIFT = 6;

  private Mona() {}

  public static boolean isInstalled() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "mona")));
  }

  static boolean holds(Formula sentence) throws IOException {
    String output = run(PREAMBLE + text(sentence) + ";\n", "-o1");
    boolean valid = output.contains("Formula is valid");
    if (valid == output.contains("Formula is unsatisfiable")) {
      throw new IOException("MONA gave no verdict: " + output);
    }
    return valid;
  }

  /** What MONA prints for a file, at a level of optimisation. Nothing if it crashes. */
  public static String run(String text, String level) throws IOException {
    Path file = Files.createTempFile("strobe", ".mona");
    try {
      Files.writeString(file, text);
      Process mona =
          new ProcessBuilder("mona", "-q", level, file.toString())
              .redirectErrorStream(true)
              .start();
      String output = new String(mona.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return mona.onExit().join().exitValue() == 0 || output.contains("aborted") ? output : "";
    } finally {
      Files.delete(file);
    }
  }

  private static String text(Formula formula) {
    if (formula instanceof Formula.Not not) {
      return "~(" + text(not.operand()) + ")";
    } else if (formula instanceof Formula.Quantified quantified) {
      StringBuilder text = new StringBuilder("(");
      for (String name : quantified.variables()) {
        text.append(quantified.quantifier() == Formula.Quantifier.EXISTS ? "ex" : "all");
        text.append(Formula.isSetName(name) ? "2 " : "1 ").append(name).append(": ");
      }
      return text + text(quantified.body()) + ")";
    } else if (Parts.operands(formula).isEmpty()) {
      return "(" + atom(formula) + ")";
    }
    String connective =
        formula instanceof Formula.And
            ? " & "
            : formula instanceof Formula.Or
                ? " | "
                : formula instanceof Formula.Iff ? " <=> " : " => ";
    return Parts.operands(formula).stream()
        .map(Mona::text)
        .collect(Collectors.joining(connective, "(", ")"));
  }

  private static String atom(Formula atom) {
    if (atom instanceof Formula.Subset subset) {
      return subset.left() + " sub " + subset.right();
    } else if (atom instanceof Formula.SameSet same) {
      return same.left() + " = " + same.right();
    } else if (atom instanceof Formula.InSet in) {
      return "ex1 e: e + 1 = " + raised(in.element(), 1) + " & e in " + in.set();
    }
    Formula.Compare compare = (Formula.Compare) atom;
    if (compare.left() instanceof Term.Binary remainder) {
      long lift = LIFT - Constants.valueOf(compare.right()).longValueExact();
      long modulus = Constants.valueOf(remainder.right()).longValueExact();
      return "divides" + modulus + "(" + raised(remainder.left(), lift) + ")";
    }
    String sign =
        switch (compare.comparison()) {
          case EQUAL -> " = ";
          case NOT_EQUAL -> " ~= ";
          case LESS -> " < ";
          case AT_MOST -> " <= ";
          case GREATER -> " > ";
          case AT_LEAST -> " >= ";
        };
    return raised(compare.left(), 1) + sign + raised(compare.right(), 1);
  }

  private static String raised(Term term, long lift) {
    if (term instanceof Term.Sum sum) {
      return raised(
          sum.operands().get(0), lift + Constants.valueOf(sum.operands().get(1)).longValueExact());
    }
    return term instanceof Term.Variable variable
        ? variable.name() + " + " + lift
        : String.valueOf(Constants.valueOf(term).longValueExact() + lift);
  }
}
