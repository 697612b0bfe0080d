package dev.batchline.io;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.batchline.io.output.Report;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Data flows one way: from a file to a table, a problem and a report. */
final class ArchitectureTest {
  private static final String ROOT = "dev.batchline.io.";

  /** Each of these packages may use only those before it. All other packages may use them all. */
  private static final List<String> READING =
      List.of(
          "notation",
          "calendar",
          "input.questions",
          "input.settings",
          "input.headings",
          "input.table",
          "input.file",
          "input.columns",
          "input.values",
          "input.rows",
          "input.shop",
          "input.jobshop",
          "input");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Report.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void readingKnowsNothingOfWhatComesAfterIt() {
    List<String> allowed = new ArrayList<>();
    for (String step : READING) {
      allowed.add(ROOT + step);
      noClasses()
          .that()
          .resideInAPackage(ROOT + step)
          .should()
          .dependOnClassesThat(
              resideInAPackage(ROOT + ".")
                  .and(resideOutsideOfPackages(allowed.toArray(String[]::new))))
          .check(CLASSES);
    }
  }

  @Test
  void reportsKnowNothingOfOptionsOrOfHowFilesAreRead() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + "output..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            ROOT + "options", ROOT + "input.file", ROOT + "input.values", ROOT + "input.rows")
        .check(CLASSES);
  }

  @Test
  void onlyWorkbooksUsePoi() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(Xls.*|SheetRows|NumberFormat|Workbook(File|Writer).*)")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.poi..")
        .check(CLASSES);
  }

  @Test
  void noPackagesDependOnEachOther() {
    slices().matching("dev.batchline.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
