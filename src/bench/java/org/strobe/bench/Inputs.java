package org.strobe.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.strobe.Spec;
import org.strobe.source.InvalidSpecException;

/**
 * The outside inputs, sorted by what they hold, each kind from the smallest file up.
 *
 * @param formulas for each folder that has some, its files in MONA's syntax, by name
 * @param inclusions checks of one NFA's inclusion in another
 * @param systems specs without checks, whose one automaton is to be learnt
 */
record Inputs(Map<Path, List<Path>> formulas, List<Case> inclusions, List<Path> systems) {
  static Inputs in(List<Path> folders, Report report) throws IOException {
    List<Path> files = new ArrayList<>();
    Map<Path, List<Path>> formulas = new LinkedHashMap<>();
    for (Path folder : folders) {
      report.progress("reading " + folder);
      List<Path> programs = filesIn(folder.toRealPath(), ".mona");
      if (programs.isEmpty()) {
        files.addAll(specsIn(folder.toRealPath()));
      } else {
        formulas.put(folder, programs);
      }
    }
    files.sort(Comparator.comparingLong(file -> file.toFile().length()));

    List<Case> inclusions = new ArrayList<>();
    List<Path> systems = new ArrayList<>();
    for (Path file : new LinkedHashSet<>(files)) {
      try {
        List<Case> cases = Case.in(file);
        List<Case> pairs = cases.stream().filter(Inputs::isNfaInclusion).toList();
        inclusions.addAll(pairs);
        if (cases.isEmpty() && Spec.load(file).languageNames().size() == 1) {
          systems.add(file);
        } else if (pairs.isEmpty()) {
          report.progress("no suite takes " + file);
        }
      } catch (InvalidSpecException invalid) {
        report.fault(file + " cannot be read; `strobe check` says why");
      }
    }
    return new Inputs(formulas, inclusions, systems);
  }

  static List<Path> specsIn(Path folder) throws IOException {
    return filesIn(folder, ".strobe");
  }

  private static List<Path> filesIn(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  static String stem(Path spec) {
    return spec.getFileName().toString().replaceFirst("\\.(strobe|mona)$", "");
  }

  private static boolean isNfaInclusion(Case check) {
    return NfaPair.of(check.query().question()).isPresent();
  }
}
