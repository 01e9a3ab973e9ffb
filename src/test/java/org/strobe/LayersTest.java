package org.strobe;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.strobe.budget.LimitException;
import org.strobe.decide.Decider;
import org.strobe.lint.Linter;
import org.strobe.mso.FormulaCompiler;
import org.strobe.mso.GuardCache;
import org.strobe.prove.Prover;
import org.strobe.sample.Sampler;
import org.strobe.translate.Translator;

/** Holds the code to what docs/architecture.md says of it. The layers are read from its table. */
class LayersTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Spec.class.getProtectionDomain().getCodeSource().getLocation());
  private static final Pattern ROW = Pattern.compile("(?m)^\\| (\\d+) \\| `([a-z.]+)` \\|");
  private static final int MOST_CLASSES_A_PACKAGE = 22;

  /** The packages whose tuning numbers stand in {@code strategy}. */
  private static final String[] STAGES = {
    "..arith..",
    "..bdd..",
    "..dfa..",
    "..omega..",
    "..mso..",
    "..scaled..",
    "..graph..",
    "..reach..",
    "..eoca..",
    "..silent..",
    "..product..",
    "..translate..",
    "..replay..",
    "..decide..",
    "..sample..",
    "..lint.."
  };

  private static Map<String, Integer> layers() throws IOException {
    Map<String, Integer> layers = new HashMap<>();
    ROW.matcher(Files.readString(Path.of("docs/architecture.md")))
        .results()
        .forEach(
            row ->
                layers.put(
                    row.group(2).equals("org.strobe") ? row.group(2) : "org.strobe." + row.group(2),
                    Integer.valueOf(row.group(1))));
    return layers;
  }

  private static List<JavaClass> written() {
    return PRODUCT.stream()
        .filter(
            type ->
                type.isTopLevelClass()
                    && !type.getSimpleName().equals("package-info")
                    && !type.getPackageName().endsWith(".grammar"))
        .toList();
  }

  @Test
  void theTableListsJustThePackagesThatThereAre() throws IOException {
    assertEquals(
        new TreeSet<>(layers().keySet()),
        PRODUCT.stream()
            .map(JavaClass::getPackageName)
            .collect(Collectors.toCollection(TreeSet::new)));
  }

  @Test
  void aPackageUsesOnlyLowerLayers() throws IOException {
    Map<String, Integer> layers = layers();
    Set<String> upward = new TreeSet<>();
    for (JavaClass type : PRODUCT) {
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        String used = dependency.getTargetClass().getPackageName();
        if (!used.equals(type.getPackageName())
            && layers.getOrDefault(used, -1) >= layers.get(type.getPackageName())) {
          upward.add(type.getPackageName() + " uses " + used);
        }
      }
    }
    assertEquals(Set.of(), upward);
  }

  @Test
  void packagesAreSmall() {
    // The public library is one package by design.
    written().stream()
        .filter(type -> !type.getPackageName().equals("org.strobe"))
        .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()))
        .forEach(
            (name, classes) ->
                assertTrue(classes <= MOST_CLASSES_A_PACKAGE, name + " has " + classes));
  }

  @Test
  void noClassNameStandsTwice() {
    Set<String> seen = new HashSet<>();
    assertEquals(
        List.of(),
        written().stream().map(JavaClass::getSimpleName).filter(name -> !seen.add(name)).toList());
  }

  @Test
  void frontEndsReachTheEnginesThroughJobsAlone() {
    noClasses()
        .that()
        .resideInAnyPackage("..cli..", "..web..", "..lsp..", "org.strobe", "..draw..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(
            Decider.class,
            Translator.class,
            Prover.class,
            Sampler.class,
            FormulaCompiler.class,
            GuardCache.class,
            Linter.class)
        .check(PRODUCT);
  }

  @Test
  void theCheckerOfProofsKnowsOnlySyntaxTrees() {
    Set<String> used =
        PRODUCT.stream()
            .filter(type -> type.getPackageName().equals("org.strobe.proof"))
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .map(dependency -> dependency.getTargetClass().getBaseComponentType())
            .filter(
                type ->
                    type.getPackageName().startsWith("org.strobe")
                        && !type.getPackageName()
                            .matches("org.strobe.(proof|formula|machine|source|budget)"))
            .map(JavaClass::getSimpleName)
            .collect(Collectors.toSet());
    assertEquals(Set.of("Domain"), used);
  }

  @Test
  void limitsAreCaughtInOnePlace() {
    assertEquals(Set.of("Outcome"), catchersOf(LimitException.class));
    assertEquals(Set.of("DeepStack", "Job", "Main"), catchersOf(StackOverflowError.class));
  }

  private static Set<String> catchersOf(Class<?> thrown) {
    return PRODUCT.stream()
        .filter(
            type ->
                type.getCodeUnits().stream()
                    .flatMap(unit -> unit.getTryCatchBlocks().stream())
                    .flatMap(block -> block.getCaughtThrowables().stream())
                    .anyMatch(caught -> caught.isEquivalentTo(thrown)))
        .map(JavaClass::getSimpleName)
        .collect(Collectors.toSet());
  }

  /** What is left fixes a layout in memory, marks a case, or is the spec language's own bound. */
  @Test
  void theStagesHoldNoTuningNumber() {
    Set<String> numbers =
        PRODUCT.stream()
            .filter(resideInAnyPackage(STAGES))
            .flatMap(type -> type.getFields().stream())
            .filter(
                field ->
                    field.getModifiers().contains(JavaModifier.STATIC)
                        && Set.of("int", "long").contains(field.getRawType().getName()))
            .map(JavaField::getName)
            .collect(Collectors.toCollection(TreeSet::new));
    numbers.removeAll(
        Set.of(
            "serialVersionUID",
            "ABSENT",
            "ACCEPTED",
            "ARRIVALS",
            "COVERS",
            "DEAD",
            "EMPTY",
            "EVERYTHING",
            "LAST_BORDER",
            "LAST_WORD",
            "MOST_COUNTED",
            "MARKED",
            "MARK_BITS",
            "MAX_AMOUNT",
            "MAX_LENGTH",
            "MAX_MODULUS",
            "NONE",
            "NO_EDGES",
            "NO_PARENT",
            "NO_TRACK",
            "ON_NO_CYCLE",
            "OVERHEAD",
            "REJECTED",
            "SEEN",
            "SEEN_BITS",
            "SORT_BITS",
            "START",
            "STEADY",
            "STEADY_RUNS",
            "UNBOUNDED",
            "UNEVENTFUL",
            "UNMARKED",
            "WAITING",
            "WIDTH",
            "WORDS"));
    assertEquals(Set.of(), numbers);
  }

  @Test
  void theLibraryNeedsNoOptionalDependency() {
    String[] optional = {
      "org.strobe.cli..",
      "org.strobe.web..",
      "org.strobe.lsp..",
      "org.strobe.draw..",
      "org.strobe.json.."
    };
    classes()
        .that()
        .resideOutsideOfPackages(optional)
        // Verifier looks for the solver before it loads this one class.
        .and()
        .haveNameNotMatching(".*\\.SmtSolver(\\$\\d+)?")
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(
                    "",
                    "java..",
                    "org.strobe..",
                    "org.antlr..",
                    "dk.brics..",
                    "org.jspecify..",
                    "com.fasterxml.jackson.core..",
                    "de.siegmar..",
                    "com.google.re2j..")
                .and(resideOutsideOfPackages(optional)))
        .check(PRODUCT);
  }

  @Test
  void noStaticFieldCanBeAssigned() {
    fields()
        .that()
        .areStatic()
        .and()
        .areDeclaredInClassesThat()
        .resideOutsideOfPackage("..spec.grammar")
        .should()
        .beFinal()
        .check(PRODUCT);
  }
}
