package dev.batchline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the direction of dependencies that docs/architecture.md describes. */
class ArchitectureTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .importUrl(Problem.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void eachLayerUsesOnlyThoseBelowIt() {
    List<String> upwards = List.of("model", "shop", "transform", "cost", "goal", "dp", "search");
    for (int layer = 0; layer < upwards.size(); layer++) {
      Stream<String> above = upwards.stream().skip(layer + 1);
      noClasses()
          .that()
          .resideInAPackage(tree(upwards.get(layer)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              Stream.concat(above, Stream.of("replay"))
                  .map(ArchitectureTest::tree)
                  .toArray(String[]::new))
          .check(CORE);
    }
  }

  @Test
  void theReplaySharesNoCodeWithWhatItChecks() {
    noClasses()
        .that()
        .resideInAPackage("dev.batchline.replay")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            tree("shop"), tree("transform"), tree("goal"), tree("dp"), tree("search"))
        .check(CORE);
  }

  @Test
  void coreNamesNoObjective() {
    noClasses()
        .that()
        .resideOutsideOfPackage(tree("objectives"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(tree("objectives"))
        .check(CORE);
  }

  @Test
  void theInternalPackagesFormNoCycle() {
    slices().matching("dev.batchline.(**)").should().beFreeOfCycles().check(CORE);
  }

  private static String tree(String name) {
    return "dev.batchline." + name + "..";
  }
}
