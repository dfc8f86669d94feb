package landmarkminer.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import landmarkminer.commands.Commands;
import landmarkminer.support.Progress;

/**
 * Runs a verb in a fresh Java, and prints the time of each stage that it reports, from the stage's
 * start to the next one's. Options are given by their macro keys:
 *
 * <pre>{@code
 * java -Xmx2g -cp target/landmark-miner-cli.jar:target/test-classes \
 *     landmarkminer.benchmarks.StageTimes find images=cats out=results
 * }</pre>
 */
public final class StageTimes implements Progress {
  /** By stage: the wall clock's seconds, and all threads' processor seconds. */
  private final Map<String, double[]> seconds = new LinkedHashMap<>();

  private String stage = "Starting";
  private double[] start = {0, 0};

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    Map<String, String> options = new LinkedHashMap<>();
    for (String option : Arrays.copyOfRange(arguments, 1, arguments.length)) {
      options.put(option.split("=", 2)[0], option.split("=", 2)[1]);
    }
    StageTimes times = new StageTimes();
    Commands.all().stream()
        .filter(command -> command.usage().verb().equals(arguments[0]))
        .findFirst()
        .orElseThrow()
        .create(options)
        .runOnFiles(times, System.out::println);
    times.print();
  }

  @Override
  public synchronized void update(String name, int done, int total) {
    if (!name.equals(stage)) {
      double[] now = {
        ManagementFactory.getRuntimeMXBean().getUptime() / 1e3,
        ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3
      };
      double[] sums = seconds.computeIfAbsent(stage, first -> new double[2]);
      Arrays.setAll(sums, i -> sums[i] + now[i] - start[i]);
      start = now;
      stage = name;
    }
  }

  private void print() {
    update("", 0, 0);
    seconds.put("All", start);
    seconds.values().removeIf(sums -> sums[0] < 0.01);
    seconds.forEach(
        (name, sums) ->
            System.out.printf(
                Locale.ROOT,
                "%-28s %6.2f s %4.0f%% %5.2f cores%n",
                name,
                sums[0],
                100 * sums[0] / start[0],
                sums[1] / sums[0]));
  }
}
