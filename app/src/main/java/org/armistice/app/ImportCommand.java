package org.armistice.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Link;
import org.armistice.kinematics.RobotFileWriter;
import org.armistice.kinematics.RobotModel;
import org.armistice.urdf.UrdfImport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a robot file from a URDF. */
@Command(
    name = "import",
    description = "Turns a URDF into a robot file, and reports each link's slack.")
final class ImportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "URDF", description = "The robot's description, expanded from xacro.")
  private Path urdf;

  @Option(
      names = "--tip",
      paramLabel = "LINK",
      defaultValue = "tool0",
      description = "The flange, or the hand's tool point. Default: ${DEFAULT-VALUE}.")
  private String tip;

  @Option(
      names = "--packages",
      paramLabel = "DIR",
      description = "Where package://X is X. Default: the URDF's folder, or one above it.")
  private Optional<Path> packages = Optional.empty();

  @Option(
      names = "--capsules",
      paramLabel = "N",
      description = "The most capsules to use. Default: one a link, and one more a joint.")
  private Optional<Integer> capsules = Optional.empty();

  @Option(
      names = "--source",
      paramLabel = "TEXT",
      description = "The URDF's source and licence, for the comment at the file's top.")
  private Optional<String> source = Optional.empty();

  @Option(names = "--out", paramLabel = "FILE", required = true, description = "The robot file.")
  private Path out;

  @Option(names = "--force", description = "Replace FILE if it exists.")
  private boolean force;

  @Override
  public Integer call() throws IOException {
    if (Files.exists(out) && !force) {
      throw new BadInputException(out + " exists, and may hold edits. Add --force to replace it.");
    }
    UrdfImport result = read();
    List<String> comment = new ArrayList<>();
    comment.add(
        "Imported from %s, tip %s. Metres, radians and seconds."
            .formatted(urdf.getFileName(), tip));
    source.ifPresent(text -> comment.add("Source: " + text));
    Files.createDirectories(out.toAbsolutePath().resolveSibling(""));
    Files.writeString(out, RobotFileWriter.text(result.model(), comment));
    report(result, spec.commandLine().getOut());
    result.warnings().forEach(text -> spec.commandLine().getErr().println("Warning: " + text));
    return ExitStatus.DONE;
  }

  private UrdfImport read() {
    try {
      return capsules.isPresent()
          ? UrdfImport.read(urdf, tip, packages, capsules.get())
          : UrdfImport.read(urdf, tip, packages);
    } catch (InvalidRobotException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    }
  }

  private void report(UrdfImport result, PrintWriter console) {
    RobotModel model = result.model();
    int width = model.links().stream().mapToInt(link -> link.name().length()).max().orElse(0);
    String row = "%-" + Math.max(4, width) + "s  %8s  %15s  %19s%n";
    console.printf(row, "link", "capsules", "mean slack (mm)", "greatest slack (mm)");
    for (UrdfImport.Slack slack : result.slack()) {
      console.printf(row, slack.link(), slack.capsules(), mm(slack.mean()), mm(slack.greatest()));
    }
    List<String> hand = model.links().stream().filter(Link::tool).map(Link::name).toList();
    console.println(
        hand.isEmpty()
            ? "It has no hand: give it a tool in the cell file."
            : "Its hand is " + String.join(", ", hand) + ".");
    console.printf(
        "Wrote %s: %d joints, %d capsules, %d pairs of links to keep apart.%n",
        out,
        model.joints().size(),
        result.slack().stream().mapToInt(UrdfImport.Slack::capsules).sum(),
        model.selfPairs().size());
  }

  private static String mm(double metres) {
    return String.format(Locale.ROOT, "%.0f", 1000 * metres);
  }
}
