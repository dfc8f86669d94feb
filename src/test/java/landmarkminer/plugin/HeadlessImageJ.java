package landmarkminer.plugin;

import net.imagej.patcher.LegacyEnvironment;

/** ImageJ as headless Fiji runs it. The patches need a JVM in which no ImageJ class is loaded. */
final class HeadlessImageJ {
  private HeadlessImageJ() {}

  public static void main(String[] arguments) throws ClassNotFoundException {
    LegacyEnvironment imageJ = new LegacyEnvironment(ClassLoader.getSystemClassLoader(), true);
    imageJ.disableIJ1PluginDirs();
    imageJ.main(arguments);
  }
}
