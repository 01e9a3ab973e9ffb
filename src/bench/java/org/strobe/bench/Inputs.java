package org.strobe.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.strobe.machine.Question;
import org.strobe.source.InvalidSpecException;

/**
 * The outside inputs, sorted by what they hold, each kind from the smallest file up.
 *
 * @param formulas specs of one formula check that have a MONA program of the same name beside them
 * @param inclusions checks of one NFA's inclusion in another
 */
record Inputs(List<Case> formulas, List<Case> inclusions) {
  static Inputs in(List<Path> folders, Report report) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path folder : folders) {
      report.progress("reading " + folder);
      files.addAll(specsIn(folder.toRealPath()));
    }
    files.sort(Comparator.comparingLong(file -> file.toFile().length()));
    List<Case> formulas = new ArrayList<>();
    List<Case> inclusions = new ArrayList<>();
    for (Path file : new LinkedHashSet<>(files)) {
      try {
        List<Case> cases = Case.in(file);
        List<Case> pairs = cases.stream().filter(Inputs::isNfaInclusion).toList();
        inclusions.addAll(pairs);
        if (cases.size() == 1 && isFormula(cases.get(0)) && Files.exists(monaProgram(file))) {
          formulas.add(cases.get(0));
        } else if (pairs.isEmpty()) {
          report.progress("no suite takes " + file);
        }
      } catch (InvalidSpecException invalid) {
        report.fault(file + " cannot be read; `strobe check` says why");
      }
    }
    return new Inputs(formulas, inclusions);
  }

  static List<Path> specsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".strobe")).sorted().toList();
    }
  }

  static Path monaProgram(Path spec) {
    return spec.resolveSibling(stem(spec) + ".mona");
  }

  static String stem(Path spec) {
    return spec.getFileName().toString().replaceFirst("\\.strobe$", "");
  }

  private static boolean isFormula(Case check) {
    Question question = check.query().question();
    return question instanceof Question.Valid || question instanceof Question.Satisfiable;
  }

  private static boolean isNfaInclusion(Case check) {
    return NfaPair.of(check.query().question()).isPresent();
  }
}
