package org.armistice.app.simulation;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.armistice.coordinator.RunReport;

/** {@code report.json}, and the same for people. */
public final class ReportFile {
  public static final String NAME = "report.json";

  private static final int VERSION = 1;
  private static final ObjectMapper JSON =
      new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

  private ReportFile() {}

  public static void write(RunReport report, Path folder) throws IOException {
    ObjectNode root = JSON.createObjectNode().put("version", VERSION);
    root.setAll(JSON.<ObjectNode>valueToTree(report));
    JSON.writerWithDefaultPrettyPrinter()
        .writeValue(Files.createDirectories(folder).resolve(NAME).toFile(), root);
  }

  /** The outcome in one line. */
  public static String headline(RunReport report) {
    List<String> left = new ArrayList<>();
    report
        .robots()
        .forEach(
            (name, robot) -> {
              if (robot.overdue()) {
                left.add(name + " missed a deadline");
              }
              if (robot.tasksLeft() > 0 || !robot.blockedBy().isEmpty()) {
                left.add(
                    name
                        + " has "
                        + robot.tasksLeft()
                        + " left"
                        + (robot.blockedBy().isEmpty()
                            ? ""
                            : ", blocked by " + String.join(" and ", robot.blockedBy())));
              }
            });
    if (report.jobsLeft() > 0) {
      left.add(report.jobsLeft() + (report.jobsLeft() == 1 ? " job is left" : " jobs are left"));
    }
    String outcome =
        String.format(
            Locale.ROOT,
            "%s: %s %.2f s",
            report.cell(),
            report.done() ? "done in" : "NOT DONE after",
            report.makespan());
    return outcome
        + ", "
        + report.deadlocks()
        + (report.deadlocks() == 1 ? " deadlock" : " deadlocks")
        + (left.isEmpty() ? "" : "; " + String.join("; ", left));
  }

  /** The headline, and a table of where each robot's time went. */
  public static String summary(RunReport report) {
    int width =
        report.robots().keySet().stream()
            .mapToInt(String::length)
            .reduce("robot".length(), Math::max);
    StringBuilder text = new StringBuilder(headline(report)).append("\n\n");
    text.append(
        String.format(
            Locale.ROOT,
            "%-"
                + width
                + "s  tasks   moving  tail  gripping  detours  waiting (s)  plans  rejected  late  solve (ms)%n",
            "robot"));
    report
        .robots()
        .forEach(
            (name, robot) -> {
              RunReport.TimeAccount time = robot.time();
              text.append(
                  String.format(
                      Locale.ROOT,
                      "%-" + width + "s  %5s  %7.1f %5.1f %9.1f %8.1f %12.1f %6d %9d %5d %11.2f%n",
                      name,
                      robot.tasksDone() + "/" + (robot.tasksDone() + robot.tasksLeft()),
                      time.moving(),
                      time.tail(),
                      time.gripping(),
                      time.detours(),
                      time.waiting(),
                      robot.proposals(),
                      robot.rejected(),
                      robot.late(),
                      robot.solveMs().mean()));
            });
    return text.append(
            String.format(
                Locale.ROOT,
                "%n%d rounds; the gate took %.2f ms a round, and %.2f ms at most.",
                report.rounds(),
                report.gateMs().mean(),
                report.gateMs().max()))
        .toString();
  }
}
