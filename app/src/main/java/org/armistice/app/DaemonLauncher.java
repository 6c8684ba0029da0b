package org.armistice.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.armistice.transport.tcp.Identity;
import org.armistice.transport.tcp.Role;

/** Makes the command lines of the daemons of a {@code run}. */
final class DaemonLauncher {
  private static final String JVM_OPTIONS = "ARMISTICE_JAVA_OPTS";

  /**
   * Ctrl-C and a closing terminal signal the whole process group. The daemons are deaf to both,
   * since {@code run} must bring the robots to rest before it ends them.
   */
  private static final List<String> DEAF =
      List.of("/bin/sh", "-c", "trap '' INT HUP; exec \"$@\"", "sh");

  private final Path cellFile;
  private final List<String> commonArguments;
  private final RunFolder folder;
  private final boolean crowded;

  /**
   * Prepares to start daemons.
   *
   * @param crowded whether there are more robots than cores. The optimising compilers of so many
   *     JVMs would then take more time from the rounds than they save, and the agents must not keep
   *     the coordinator and the plant from a core.
   */
  DaemonLauncher(Path cellFile, List<String> commonArguments, RunFolder folder, boolean crowded) {
    this.cellFile = cellFile;
    this.commonArguments = List.copyOf(commonArguments);
    this.folder = folder;
    this.crowded = crowded;
  }

  ProcessBuilder command(Identity daemon, List<String> arguments) {
    String classPath = System.getProperty("java.class.path");
    String script = System.getProperty("armistice.launcher");
    List<String> words = new ArrayList<>(DEAF);
    if (crowded && daemon.role() == Role.AGENT) {
      words.addAll(List.of("nice", "-n", "5"));
    }
    if (script != null) {
      words.add(script);
    } else {
      Path java = Path.of(System.getProperty("java.home"), "bin", "java");
      words.addAll(List.of(java.toString(), "-cp", classPath, Main.class.getName()));
    }
    words.add(daemon.role().name().toLowerCase(Locale.ROOT));
    words.addAll(arguments);
    words.addAll(commonArguments);
    words.addAll(
        List.of(Parent.OPTION, "--log-file=" + folder.log(daemon), "--", cellFile.toString()));
    ProcessBuilder command = new ProcessBuilder(words);
    command.environment().put("ARMISTICE_JAR", classPath);
    if (crowded) {
      command
          .environment()
          .merge(JVM_OPTIONS, "-XX:TieredStopAtLevel=1", (users, ours) -> ours + " " + users);
    }
    return command;
  }
}
