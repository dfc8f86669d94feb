package landmarkminer;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import landmarkminer.support.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  /** A package may use those in its own row and in the rows before it. */
  private static final List<String> ROWS =
      List.of(
          "support",
          "geometry image landmarks",
          "study",
          "features samples",
          "candidates matching solver",
          "dense",
          "refine",
          "analysis",
          "pipeline",
          "io",
          "render",
          "workbench",
          "imagej",
          "commands",
          "plugin cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Progress.class.getProtectionDomain().getCodeSource().getLocation());

  private static String[] packages(String names) {
    return Stream.of(names.split(" "))
        .map(name -> "landmarkminer." + name + "..")
        .toArray(String[]::new);
  }

  private static String[] packages(List<String> rows) {
    return packages(String.join(" ", rows));
  }

  @Test
  void everyPackageHasARow() {
    classes().should().resideInAnyPackage(packages(ROWS)).check(PRODUCT);
  }

  @Test
  void noPackageUsesALaterRow() {
    for (int row = 1; row < ROWS.size(); row++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(ROWS.get(row - 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(ROWS.subList(row, ROWS.size())))
          .check(PRODUCT);
    }
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("landmarkminer.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "ij.., image io render imagej commands plugin",
    "ij.plugin.frame.., imagej commands plugin",
    "javax.swing.., workbench.window imagej",
    "org.scijava.., commands plugin cli",
    "picocli.., cli",
    "ai.onnxruntime.., features",
    "com.twelvemonkeys.., image"
  })
  void aLibraryStaysInItsPackages(String library, String users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(users))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  @Test
  void algorithmsKeepNoStaticVariables() {
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .and()
        .areDeclaredInClassesThat()
        .resideInAnyPackage(packages(ROWS.subList(0, ROWS.indexOf("imagej"))))
        .should()
        .beFinal()
        .check(PRODUCT);
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    for (JavaClass each : PRODUCT) {
      String name = each.getPackageName();
      Path info = Path.of("src/main/java", name.replace('.', '/'), "package-info.java");
      assertTrue(Files.isRegularFile(info), info + " is missing");
    }
  }

  @Test
  void theStudyKnowsNoFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("study"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io..", "java.nio..", "com.google.gson..")
        .check(PRODUCT);
  }
}
