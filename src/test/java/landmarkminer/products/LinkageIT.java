package landmarkminer.products;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the plugin's jar needs from outside, also on paths that no other test takes. */
class LinkageIT {
  private static final Pattern UNRESOLVED =
      Pattern.compile("^ +(\\S+) +-> (\\S+) +not found$", Pattern.MULTILINE);

  /** EJML's optional bridge to MATLAB's files, which it uses only when asked to open one. */
  private static final String MATLAB_BRIDGE = "landmarkminer.shaded.ejml.ops.MatrixIO$MflAccess";

  @TempDir Path folder;

  @Test
  void everyClassIsInThePluginTheJdkOnnxRuntimeOrFijisThreeLibraries() throws IOException {
    List<Path> jars = new ArrayList<>(Product.FIJI.install(folder));
    jars.addAll(Product.fijisLibraries());
    assertEquals(Set.of(), unresolved(jars));
  }

  @Test
  void aMissingLibraryIsNoticed() throws IOException {
    Product.FIJI.install(folder);
    assertTrue(
        unresolved(Product.fijisLibraries()).stream()
            .anyMatch(reference -> reference.endsWith("-> ai.onnxruntime.OrtSession")));
  }

  /** The references of the plugin's classes that neither the JDK nor {@code jars} satisfy. */
  private Set<String> unresolved(List<Path> jars) {
    Path plugin = folder.resolve("plugins/Landmark_Miner.jar");
    String classPath = Product.classPath(jars.stream().filter(jar -> !jar.equals(plugin)).toList());
    StringWriter report = new StringWriter();
    PrintWriter out = new PrintWriter(report, true);
    int status =
        ToolProvider.findFirst("jdeps")
            .orElseThrow()
            .run(
                out,
                out,
                "-verbose:class",
                "-filter:none",
                "--multi-release",
                "base",
                "-cp",
                classPath,
                plugin.toString());
    assertEquals(0, status, report::toString);
    return UNRESOLVED
        .matcher(report.toString().replace("\r", ""))
        .results()
        .filter(reference -> !reference.group(1).startsWith(MATLAB_BRIDGE))
        .map(reference -> reference.group(1) + " -> " + reference.group(2))
        .collect(Collectors.toSet());
  }
}
