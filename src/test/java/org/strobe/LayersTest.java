package org.strobe;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the packages to the layers of docs/architecture.md. */
class LayersTest {
  /** A package may import those of its own layer and of later ones, without cycles. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("org.strobe.cli.."),
          List.of("org.strobe.web.."),
          List.of("org.strobe"),
          List.of("org.strobe.report.."),
          List.of("org.strobe.draw..", "org.strobe.log..", "org.strobe.spec.."),
          List.of("org.strobe.monitor..", "org.strobe.decide.."),
          List.of("org.strobe.translate.."),
          List.of("org.strobe.reach.."),
          List.of("org.strobe.machine..", "org.strobe.mso.."),
          List.of("org.strobe.dfa..", "org.strobe.arith.."),
          List.of("org.strobe.budget.."));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Spec.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void everyClassBelongsToALayer() {
    classes().should().resideInAnyPackage(packages(0, LAYERS.size())).check(PRODUCT);
  }

  @Test
  void noLayerImportsAnEarlierOne() {
    for (int layer = 1; layer < LAYERS.size(); layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(layer, LAYERS.size()))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(0, layer))
          .check(PRODUCT);
    }
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.strobe.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theLibraryNeedsNoOptionalDependency() {
    classes()
        .that()
        .resideOutsideOfPackages("..cli..", "..web..", "..draw..", "..log..")
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(
                    "", "java..", "org.strobe..", "org.antlr..", "dk.brics..", "org.jspecify..")
                .and(resideOutsideOfPackages("org.strobe.draw..", "org.strobe.log..")))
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

  private static String[] packages(int fromLayer, int toLayer) {
    return LAYERS.subList(fromLayer, toLayer).stream().flatMap(List::stream).toArray(String[]::new);
  }
}
