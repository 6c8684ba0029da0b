package org.armistice.app.dashboard;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.armistice.app.Main;

/** Armistice in a process of its own: the launcher that a property names, or else these classes. */
final class Launched implements AutoCloseable {
  private static final Pattern ADDRESS = Pattern.compile("http://\\S+");
  private static final int PATIENCE_SECONDS = 120;

  private final Process process;
  private final CompletableFuture<String> url = new CompletableFuture<>();

  Launched(Object... arguments) throws IOException {
    String launcher = System.getProperty("armistice.command");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> words =
        new ArrayList<>(
            launcher != null
                ? List.of(launcher)
                : List.of(
                    java, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Stream.of(arguments).map(String::valueOf).forEach(words::add);
    process = new ProcessBuilder(words).redirectErrorStream(true).start();
    new Thread(this::listen).start();
  }

  private void listen() {
    StringBuilder said = new StringBuilder();
    try (BufferedReader lines = process.inputReader()) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        said.append(line).append('\n');
        Matcher address = ADDRESS.matcher(line);
        if (address.find()) {
          url.complete(address.group());
        }
      }
    } catch (IOException failure) {
      said.append(failure);
    }
    url.completeExceptionally(new AssertionError("No address was printed:\n" + said));
  }

  /** The address that it has printed. */
  String url() {
    return url.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  int exitStatus() {
    return process.onExit().orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join().exitValue();
  }

  /** Kills the daemon that this {@code run} has started with that command. */
  void killDaemon(String command) throws IOException {
    for (ProcessHandle child : process.children().toList()) {
      // The JDK reports no arguments at all if there are more than 4 KiB of them.
      if (Files.readString(Path.of("/proc/" + child.pid() + "/cmdline"))
          .contains("\0" + command + "\0")) {
        child.destroyForcibly();
        return;
      }
    }
    throw new AssertionError("There is no " + command + " to kill.");
  }

  /** Sends SIGTERM, and returns the exit status. */
  int terminate() {
    process.toHandle().destroy();
    return exitStatus();
  }

  @Override
  public void close() {
    terminate();
  }
}
